/* %factory(Base *create, Circle, Square): the result has the first of the classes that it is one of. */
%define %quaff_try_classes(TYPE)
if (TYPE *derived = dynamic_cast<TYPE *>($1)) {
  %set_output(%quaff_from_pointer(derived, $descriptor(TYPE *), $owner));
} else
%enddef

%define %factory(METHOD, TYPES...)
%typemap(out) METHOD {
  %foreach(%quaff_try_classes, TYPES) {
    %set_output(%quaff_from_pointer($1, $descriptor, $owner));
  }
}
%enddef
