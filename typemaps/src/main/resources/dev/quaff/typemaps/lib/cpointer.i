/* %pointer_functions(Type, name), %pointer_class(Type, name) and %pointer_cast make, read and write pointers to one value. */

%define %pointer_functions(TYPE, NAME)
%insert("extensions") {
SWIGINTERN TYPE *new_##NAME(void) { return %new_instance(TYPE); }
SWIGINTERN TYPE *copy_##NAME(TYPE value) { return %new_copy(value, TYPE); }
SWIGINTERN void delete_##NAME(TYPE *obj) { %delete(obj); }
SWIGINTERN void NAME##_assign(TYPE *obj, TYPE value) { *obj = value; }
SWIGINTERN TYPE NAME##_value(TYPE *obj) { return *obj; }
}
%contract NAME##_assign(TYPE *obj, TYPE value) { require: obj; }
%contract NAME##_value(TYPE *obj) { require: obj; }
TYPE *new_##NAME(void);
TYPE *copy_##NAME(TYPE value);
void delete_##NAME(TYPE *obj);
void NAME##_assign(TYPE *obj, TYPE value);
TYPE NAME##_value(TYPE *obj);
%enddef

%define %pointer_class(TYPE, NAME)
%{
typedef TYPE NAME;
%}
typedef struct {
  %extend {
    NAME() { return %new_instance(TYPE); }
    ~NAME() { %delete($self); }
    void assign(TYPE value) { *$self = value; }
    TYPE value() { return *$self; }
    TYPE *cast() { return $self; }
    static NAME *frompointer(TYPE *t) { return t; }
  }
} NAME;
%types(NAME = TYPE);
%enddef

%define %pointer_cast(FROM, TO, NAME)
%insert("extensions") %{
SWIGINTERN TO NAME(FROM x) { return (TO)x; }
%}
TO NAME(FROM x);
%enddef
