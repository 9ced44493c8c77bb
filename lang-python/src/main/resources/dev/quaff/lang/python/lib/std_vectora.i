/* std::vector with an allocator, which std_vector.i also takes. */
%include <std_vector.i>
