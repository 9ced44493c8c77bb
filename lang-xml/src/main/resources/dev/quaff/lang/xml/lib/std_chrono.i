/* The names of std::chrono. */
%include <chrono_names.swg>
