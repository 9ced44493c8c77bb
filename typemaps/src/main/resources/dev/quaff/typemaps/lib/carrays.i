/* %array_functions(Type, name) and %array_class(Type, name) make and index C arrays. As in C, an index is not checked. */

%define %array_functions(TYPE, NAME)
%insert("extensions") {
SWIGINTERN TYPE *new_##NAME(size_t nelements) { return %new_array(nelements, TYPE); }
SWIGINTERN void delete_##NAME(TYPE *ary) { %delete_array(ary); }
SWIGINTERN TYPE NAME##_getitem(TYPE *ary, size_t index) { return ary[index]; }
SWIGINTERN void NAME##_setitem(TYPE *ary, size_t index, TYPE value) { ary[index] = value; }
}
%contract NAME##_getitem { require: ary; }
%contract NAME##_setitem { require: ary; }
TYPE *new_##NAME(size_t nelements);
void delete_##NAME(TYPE *ary);
TYPE NAME##_getitem(TYPE *ary, size_t index);
void NAME##_setitem(TYPE *ary, size_t index, TYPE value);
%enddef

/* A language that has an indexing operator renames getitem and setitem to it. */
#ifndef %quaff_array_operators
#define %quaff_array_operators(NAME)
#endif

%define %array_class(TYPE, NAME)
%{
typedef TYPE NAME;
%}
%quaff_array_operators(NAME)
typedef struct {
  %extend {
    NAME(size_t nelements) { return %new_array(nelements, TYPE); }
    ~NAME() { %delete_array($self); }
    TYPE getitem(size_t index) { return $self[index]; }
    void setitem(size_t index, TYPE value) { $self[index] = value; }
    TYPE *cast() { return $self; }
    static NAME *frompointer(TYPE *t) { return t; }
  }
} NAME;
%types(NAME = TYPE);
%enddef
