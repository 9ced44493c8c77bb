/* INPUT, OUTPUT and INOUT, for pointers and references to numbers, and for arrays as tables:

     %apply int *OUTPUT { int *rows, int *columns };
     %apply (double *INOUT, int) { (double *values, int count) };
     %apply float INPUT[ANY] { float point[3] };
     %apply SWIGTYPE **OUTPUT { Handle **made };  */
%fragment("quaff_tables");

/* The elements are in "items", as ITEM. READ and PUSH convert the one at quaff_at. */
%define %quaff_table(ELEMENT, ITEM, PRECEDENCE, READ, PUSH)
%typemap(in, noblock=1) ELEMENT INPUT[ANY] (ITEM items[$1_dim0]), ELEMENT INOUT[ANY] (ITEM items[$1_dim0]) {
  QUAFF_EXPECT_TABLE($title, $input, $1_dim0);
  QUAFF_READ_TABLE($title, $input, $1_dim0, "$*1_ltype", READ);
  $1 = ($1_ltype)items;
}
%typemap(in, numinputs=0) ELEMENT OUTPUT[ANY] (ITEM items[$1_dim0]) "$1 = ($1_ltype)memset(items, 0, sizeof items);"
%typemap(argout, noblock=1) ELEMENT OUTPUT[ANY], ELEMENT INOUT[ANY] {
  QUAFF_PUSH_TABLE($1_dim0, PUSH);
  ++SWIG_arg;
}
%typemap(in, noblock=1, cleanup="QUAFF_DELETE_ARRAY(items);") (ELEMENT *INPUT, int) (ITEM *items = 0), (ELEMENT *INOUT, int) (ITEM *items = 0) {
  QUAFF_EXPECT_TABLE($title, $input, -1);
  $2 = ($2_ltype)lua_rawlen(L, $input);
  %check_argument((size_t)$2 == lua_rawlen(L, $input) ? SWIG_OK : SWIG_ValueError);
  items = QUAFF_NEW_ARRAY(ITEM, (size_t)$2 + 1);
  %check_argument(items ? SWIG_OK : SWIG_MemoryError);
  QUAFF_READ_TABLE($title, $input, $2, "$*1_ltype", READ);
  $1 = ($1_ltype)items;
}
%typemap(argout, noblock=1) (ELEMENT *INOUT, int) {
  QUAFF_PUSH_TABLE($2, PUSH);
  ++SWIG_arg;
}
%typemap(typecheck, precedence=PRECEDENCE) ELEMENT INPUT[ANY], ELEMENT INOUT[ANY], (ELEMENT *INPUT, int), (ELEMENT *INOUT, int) "$1 = lua_istable(L, $input);"
%enddef

%define %quaff_number_arguments(TYPE, FRAGMENT, PRECEDENCE)
%quaff_indirect(TYPE, SWIG_AsVal(TYPE), SWIG_From(TYPE), FRAGMENT, PRECEDENCE, SWIG_POINTER_NO_NULL)
%quaff_table(TYPE, TYPE, 1000 + PRECEDENCE, SWIG_AsVal(TYPE)(-1, &items[quaff_at]), SWIG_From(TYPE)($1[quaff_at]))
%enddef
%quaff_each_number(%quaff_number_arguments)

%quaff_table(SWIGTYPE *, $*1_ltype, SWIG_TYPECHECK_OBJECT_ARRAY,
             SWIG_ConvertPtr(L, -1, (void **)&items[quaff_at], $*1_descriptor, 0),
             SWIG_NewPointerObj(L, $1[quaff_at], $*1_descriptor, 0))

/* A function that makes an object, which Lua then owns. */
%typemap(in, numinputs=0) SWIGTYPE **OUTPUT ($*1_ltype temp = 0) "$1 = ($1_ltype)&temp;"
%typemap(argout, noblock=1) SWIGTYPE **OUTPUT { %append_output(SWIG_NewPointerObj(L, *$1, $*1_descriptor, SWIG_POINTER_OWN)); }

%define %quaff_enum_arguments(INDIRECTION)
%typemap(in, noblock=1) enum SWIGTYPE INDIRECTION INPUT (long long val = 0, $*1_ltype temp), enum SWIGTYPE INDIRECTION INOUT (long long val = 0, $*1_ltype temp) {
  %check_argument(Quaff_AsEnum($input, &val, sizeof temp));
  temp = ($*1_ltype)val;
  $1 = &temp;
}
%typemap(in, numinputs=0) enum SWIGTYPE INDIRECTION OUTPUT ($*1_ltype temp = ($*1_ltype)0) "$1 = &temp;"
%typemap(argout, noblock=1) enum SWIGTYPE INDIRECTION OUTPUT, enum SWIGTYPE INDIRECTION INOUT { %append_output(QUAFF_FROM_ENUM(*$1)); }
%typecheck(SWIG_TYPECHECK_INT32) enum SWIGTYPE INDIRECTION INPUT, enum SWIGTYPE INDIRECTION INOUT "$1 = lua_isnumber(L, $input);"
%enddef
%quaff_enum_arguments(*)
#ifdef __cplusplus
%quaff_enum_arguments(&)
#endif

%include <lua/array_names.swg>
