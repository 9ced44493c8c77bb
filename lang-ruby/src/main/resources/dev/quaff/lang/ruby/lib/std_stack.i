/* std::stack, with push, pop and top. */
%include <ruby/containers.swg>
%quaff_adaptor(stack, stack, top, )
