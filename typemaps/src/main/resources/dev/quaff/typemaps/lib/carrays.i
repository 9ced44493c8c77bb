/* %array_functions(Type, name) and %array_class(Type, name) make and index C arrays. As in C, an index is not checked. */
%include <sizes.swg>

%define %quaff_sized_array_functions(SIZE, TYPE, NAME)
TYPE *new_##NAME(SIZE nelements);
TYPE NAME##_getitem(TYPE *ary, SIZE index);
void NAME##_setitem(TYPE *ary, SIZE index, TYPE value);
%enddef

%define %array_functions(TYPE, NAME)
%insert("extensions") {
SWIGINTERN TYPE *new_##NAME(size_t nelements) { return %new_array(nelements, TYPE); }
SWIGINTERN void delete_##NAME(TYPE *ary) { %delete_array(ary); }
SWIGINTERN TYPE NAME##_getitem(TYPE *ary, size_t index) { return ary[index]; }
SWIGINTERN void NAME##_setitem(TYPE *ary, size_t index, TYPE value) { ary[index] = value; }
}
%contract NAME##_getitem { require: ary; }
%contract NAME##_setitem { require: ary; }
%foreach(%quaff_may_coincide, new_##NAME, NAME##_getitem, NAME##_setitem)
%quaff_array_sizes(%quaff_sized_array_functions, %arg(TYPE), NAME)
void delete_##NAME(TYPE *ary);
%enddef

/* A language that has an indexing operator renames getitem and setitem to it. */
#ifndef %quaff_array_operators
#define %quaff_array_operators(NAME)
#endif

%define %quaff_sized_array_members(SIZE, TYPE, NAME)
    NAME(SIZE nelements) { return %new_array(nelements, TYPE); }
    TYPE getitem(SIZE index) { return $self[index]; }
    void setitem(SIZE index, TYPE value) { $self[index] = value; }
%enddef

%define %array_class(TYPE, NAME)
%{
typedef TYPE NAME;
%}
%quaff_array_operators(NAME)
%quaff_may_coincide(NAME)
typedef struct {
  %extend {
    %quaff_array_sizes(%quaff_sized_array_members, %arg(TYPE), NAME)
    ~NAME() { %delete_array($self); }
    TYPE *cast() { return $self; }
    static NAME *frompointer(TYPE *t) { return t; }
  }
} NAME;
%types(NAME = TYPE);
%enddef
