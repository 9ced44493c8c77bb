/* %attribute and its siblings present a class's getter and setter as one data member. Without a setter it is read-only. */

/* GET is an expression in $self, and SET a statement in $self and $value. */
%define %quaff_attribute(CLASS, TYPE, NAME, GET, SET)
%feature("getter", noblock=1) CLASS::NAME { GET }
#if #SET == ""
%immutable CLASS::NAME;
#else
%feature("setter", noblock=1) CLASS::NAME { SET }
#endif
%extend CLASS { TYPE NAME; }
%enddef

/* The methods go, but a member that takes the name of one must stay. */
%define %quaff_hide_method(CLASS, METHOD...)
#if #METHOD != ""
%rename("$ignore", %$isfunction) CLASS::METHOD;
#endif
%enddef

/* GET and SET call the object self_ and the value val_. */
%define %attribute_custom(CLASS, TYPE, NAME, GETTER, SETTER, GET, SET)
%feature("doxygen:from") CLASS::NAME #GETTER;
%quaff_hide_method(%arg(CLASS), GETTER)
%quaff_hide_method(%arg(CLASS), SETTER)
%quaff_attribute(%arg(CLASS), %arg(TYPE), NAME, GET, SET)
%enddef

#define %attribute_readonly(CLASS, TYPE, NAME, GETTER, GET) %attribute_custom(%arg(CLASS), %arg(TYPE), NAME, GETTER, , GET, )

%define %quaff_accessors(CLASS, TYPE, NAME, GET, VALUE, GETTER, SETTER...)
%feature("doxygen:from") CLASS::NAME #GETTER;
%quaff_hide_method(%arg(CLASS), GETTER)
%quaff_hide_method(%arg(CLASS), SETTER)
%quaff_attribute(%arg(CLASS), %arg(TYPE), NAME, GET, __VA_OPT__($self->SETTER(VALUE)))
%enddef

/* The methods take and give the value, or a const reference to it. */
%define %attribute(CLASS, TYPE, NAME, GETTER, SETTER...)
%quaff_accessors(%arg(CLASS), %arg(TYPE), NAME, $self->GETTER(), $value, GETTER, SETTER)
%enddef

/* The same for an object, which typemaps see as a pointer to a new copy. */
%define %attributeval(CLASS, TYPE, NAME, GETTER, SETTER...)
%feature("getter:object", "copy") CLASS::NAME;
%attribute(%arg(CLASS), %arg(TYPE), NAME, GETTER, SETTER)
%enddef
#define %attributestring %attribute

/* The methods take and give a reference to an object, which is not copied when it is read. */
%define %attribute2(CLASS, TYPE, NAME, GETTER, SETTER...)
%feature("getter:object", "reference") CLASS::NAME;
%attribute(%arg(CLASS), %arg(TYPE), NAME, GETTER, SETTER)
%enddef

/* One method gives a reference, through which the value is both read and written. */
%define %quaff_reference_attribute(CLASS, TYPE, NAME, METHOD, UNUSED...)
%feature("doxygen:from") CLASS::NAME #METHOD;
%feature("getter:object", "reference") CLASS::NAME;
%quaff_hide_method(%arg(CLASS), METHOD)
%quaff_attribute(%arg(CLASS), %arg(TYPE), NAME, $self->METHOD(), $self->METHOD() = $value)
%enddef
#define %attributeref(CLASS, TYPE, NAME, ...) %quaff_reference_attribute(%arg(CLASS), %arg(TYPE), NAME __VA_OPT__(, __VA_ARGS__), NAME)
#define %attribute2ref %attributeref
#define %quaff_first(FIRST, ...) FIRST
#define %attribute_ref(CLASS, TYPE, METHOD, ...) %quaff_reference_attribute(%arg(CLASS), %arg(TYPE), %quaff_first(__VA_OPT__(__VA_ARGS__,) METHOD), METHOD)
