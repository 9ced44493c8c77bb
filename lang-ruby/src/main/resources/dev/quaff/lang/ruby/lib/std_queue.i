/* std::queue, with push, pop, front and back. */
%include <ruby/containers.swg>
%quaff_adaptor(queue, queue, front, value_type back() { return quaff::not_empty(*$self).back(); })
