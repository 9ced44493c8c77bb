/* What the containers share. */
%include <std_except.i>
%apply size_t { std::size_t };
%apply const size_t & { const std::size_t & };
