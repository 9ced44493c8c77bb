/* What a container needs whose methods check their positions. */
%fragment("quaff_positions", "runtime") %contents "runtime/positions.hpp"
%fragment("quaff_positions");
%include <std_common.i>

%define %quaff_container_types(ELEMENT...)
  typedef size_t size_type;
  typedef ptrdiff_t difference_type;
  typedef ELEMENT value_type;
  typedef value_type *pointer;
  typedef const value_type *const_pointer;
  typedef value_type &reference;
%enddef

%define %quaff_container(NAME, ELEMENT...)
  %quaff_container_types(ELEMENT)
  NAME();
  NAME(const NAME &other);
%enddef
