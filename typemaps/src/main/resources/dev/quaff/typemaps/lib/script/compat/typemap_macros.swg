/* The macros with which interfaces make a whole set of typemaps from a few conversion functions. SWIG's manual leaves
   them out. AS is "int f(object, TYPE *)", AS_POINTER is "int f(object, TYPE **)", which may give SWIG_NEWOBJ, and
   FROM is "object f(TYPE)". Each is followed by the fragment that defines it. */
#define %block(code...) do { code; } while (0)
#define %error(code, message...) SWIG_Error(code, message)
#define %type_error(message...) SWIG_Error(SWIG_TypeError, message)
#define %default_code(code) SWIG_ArgError(code)
#define %argfail_fmt(type, name, number) "in method '" `name` "', argument " `number` " of type '" `type` "'"
#define %varfail_fmt(type, name) "in variable '" `name` "' of type '" `type` "'"
#define %outfail_fmt(type) "in output value of type '" `type` "'"
#define %nullref_fmt() "invalid null reference "
#define %argnullref_fmt(type, name, number) %nullref_fmt() %argfail_fmt(type, name, number)
#define %symbol_name(name, type...) %quaff_join(SWIG_##name##_, #@type)
#define %string_name(name) "SWIG_" `name`
#define %fragment_name(name, type...) %string_name(name) {type}
#define %ensure_type_fragments(type...)
#define SWIG_AS_DECL_ARGS
#define SWIG_AS_CALL_ARGS
#define SWIG_FROM_DECL_ARGS
#define SWIG_FROM_CALL_ARGS

/* SWIG_As(TYPE)(object) gives the value itself. A failure leaves an error set, for SWIG_arg_fail to find. */
#define SWIG_As(type...) %quaff_join(SWIG_As_, #@type)
#define SWIG_As_frag(type...) "SWIG_As" {type}
#define SWIG_Check(type...) %quaff_join(SWIG_Check_, #@type)
#define SWIG_Check_frag(type...) "SWIG_As" {type}

/* Types that cross by value. */
%define %typemaps_asvalfrom(PRECEDENCE, AS, FROM, AS_FRAGMENT, FROM_FRAGMENT, TYPE...)
%typemaps_asval(PRECEDENCE, %arg(AS), %arg(AS_FRAGMENT), TYPE)
%typemaps_from(%arg(FROM), %arg(FROM_FRAGMENT), TYPE)
%typemaps_inout(PRECEDENCE, %arg(AS), %arg(FROM), %arg(AS_FRAGMENT), %arg(FROM_FRAGMENT), TYPE)
%enddef

%define %typemaps_inout(PRECEDENCE, AS, FROM, AS_FRAGMENT, FROM_FRAGMENT, TYPE...)
%fragment("quaff_both_ways" {TYPE}, "header", fragment=AS_FRAGMENT, fragment=FROM_FRAGMENT) ""
%quaff_indirect(TYPE, AS, FROM, "quaff_both_ways" {TYPE}, PRECEDENCE, 0)
%enddef

/* The forms that end in n use the usual names of the functions and their fragments. */
%define %typemaps_asvalfromn(PRECEDENCE, TYPE...)
%typemaps_asvalfrom(PRECEDENCE, SWIG_AsVal(TYPE), SWIG_From(TYPE), %arg(SWIG_AsVal_frag(TYPE)), %arg(SWIG_From_frag(TYPE)), TYPE)
%enddef
%define %typemaps_inoutn(PRECEDENCE, TYPE...)
%typemaps_inout(PRECEDENCE, SWIG_AsVal(TYPE), SWIG_From(TYPE), %arg(SWIG_AsVal_frag(TYPE)), %arg(SWIG_From_frag(TYPE)), TYPE)
%enddef
#define %typemaps_asvaln(PRECEDENCE, TYPE...) %typemaps_asval(PRECEDENCE, SWIG_AsVal(TYPE), %arg(SWIG_AsVal_frag(TYPE)), TYPE)
#define %typemaps_primitive(PRECEDENCE, TYPE...) %typemaps_asvalfromn(PRECEDENCE, TYPE)

%define %value_output_typemap(FROM, FRAGMENT, TYPE...)
%typemap(in, numinputs=0) TYPE *OUTPUT ($*1_ltype temp), TYPE &OUTPUT ($*1_ltype temp) "$1 = &temp;"
%typemap(argout, noblock=1, fragment=FRAGMENT) TYPE *OUTPUT, TYPE &OUTPUT { %append_output(FROM(*$1)); }
%enddef

/* Types whose conversion gives a pointer: to an object that exists already, or to a new one. */
%define %ptr_in_typemap(AS_POINTER, FRAGMENT, TYPE...)
%typemap(in, noblock=1, fragment=FRAGMENT, cleanup="if (SWIG_IsNewObj(res)) delete ptr;") TYPE (TYPE *ptr = 0, int res = SWIG_OLDOBJ) {
  res = AS_POINTER($input, &ptr);
  %check_argument(SWIG_IsOK(res) && !ptr ? SWIG_TypeError : res);
  $1 = *ptr;
}
%typemap(in, noblock=1, fragment=FRAGMENT, cleanup="if (SWIG_IsNewObj(res)) delete ptr;")
    const TYPE & (TYPE *ptr = 0, int res = SWIG_OLDOBJ), TYPE &INPUT (TYPE *ptr = 0, int res = SWIG_OLDOBJ),
    TYPE *INPUT (TYPE *ptr = 0, int res = SWIG_OLDOBJ), TYPE &INOUT (TYPE *ptr = 0, int res = SWIG_OLDOBJ),
    TYPE *INOUT (TYPE *ptr = 0, int res = SWIG_OLDOBJ) {
  res = AS_POINTER($input, &ptr);
  %check_argument(SWIG_IsOK(res) && !ptr ? SWIG_NullReferenceError : res);
  $1 = ptr;
}
%typemap(freearg) TYPE, const TYPE & ""
%enddef

%define %typemaps_asptr(PRECEDENCE, AS_POINTER, FRAGMENT, TYPE...)
%fragment(SWIG_AsVal_frag(TYPE), "header", fragment=FRAGMENT) {
SWIGINTERNINLINE int SWIG_AsVal(TYPE)(QuaffHandle object, TYPE *out) {
  TYPE *pointer = 0;
  int result = AS_POINTER(object, &pointer);
  if (!SWIG_IsOK(result) || !pointer) return SWIG_IsOK(result) ? SWIG_ERROR : result;
  std::unique_ptr< TYPE > made(SWIG_IsNewObj(result) ? pointer : 0);
  if (out) *out = *pointer;
  return SWIG_DelNewMask(result);
}
}
%typemaps_asvaln(PRECEDENCE, TYPE)
%ptr_in_typemap(%arg(AS_POINTER), %arg(FRAGMENT), TYPE)
%typemap(typecheck, precedence=PRECEDENCE, fragment=FRAGMENT, noblock=1) TYPE, const TYPE &, TYPE &INPUT, TYPE *INPUT, TYPE &INOUT, TYPE *INOUT {
  $1 = SWIG_CheckState(AS_POINTER($input, (TYPE **)0));
}
%enddef

%define %typemaps_asptrfrom(PRECEDENCE, AS_POINTER, FROM, AS_FRAGMENT, FROM_FRAGMENT, TYPE...)
%typemaps_asptr(PRECEDENCE, %arg(AS_POINTER), %arg(AS_FRAGMENT), TYPE)
%typemaps_from(%arg(FROM), %arg(FROM_FRAGMENT), TYPE)
%value_output_typemap(%arg(FROM), %arg(FROM_FRAGMENT), TYPE)
%typemap(argout, noblock=1, fragment=FROM_FRAGMENT) TYPE *INOUT, TYPE &INOUT { %append_output(FROM(*$1)); }
%enddef

#define %typemaps_asptrn(PRECEDENCE, TYPE...) %typemaps_asptr(PRECEDENCE, SWIG_AsPtr(TYPE), %arg(SWIG_AsPtr_frag(TYPE)), TYPE)
%define %typemaps_asptrfromn(PRECEDENCE, TYPE...)
%typemaps_asptrfrom(PRECEDENCE, SWIG_AsPtr(TYPE), SWIG_From(TYPE), %arg(SWIG_AsPtr_frag(TYPE)), %arg(SWIG_From_frag(TYPE)), TYPE)
%enddef

%fragment("SWIG_As", "runtime", fragment="quaff_strings") %contents "compat/as.h"
%fragment("quaff_number_names", "runtime", fragment="quaff_numbers",
          provides="SWIG_CanCastAsInteger, SWIG_LONG_LONG_AVAILABLE, SWIG_isfinite, SWIG_MAXCASTRANK, SWIG_snprintf") %contents "compat/numbers.h"
%fragment("SWIG_CanCastAsInteger", "header", fragment="quaff_number_names") ""
%fragment("SWIG_LongLongAvailable", "header", fragment="quaff_number_names") ""

/* Typemaps for strings of another type of character. AS_TEXT and FROM_TEXT work as SWIG_AsCharPtrAndSize and
   SWIG_FromCharPtrAndSize do, and are defined by fragments of their own names. */
%define %typemaps_string(PRECEDENCE, CHAR_PRECEDENCE, LEAK_WARNING, CHAR, NAME, AS_TEXT, FROM_TEXT, UNUSED...)
%fragment("quaff_text_##NAME", "header", fragment=`AS_TEXT`, fragment=`FROM_TEXT`) {
SWIGINTERN size_t Quaff_LengthOf##NAME(const CHAR *text, size_t most) {
  size_t length = 0;
  while (text && length < most && text[length]) ++length;
  return length;
}
SWIGINTERN CHAR *Quaff_Copy##NAME(const CHAR *text) {
  size_t length = Quaff_LengthOf##NAME(text, (size_t)-1);
  CHAR *copy = text ? QUAFF_NEW_ARRAY(CHAR, length + 1) : NULL;
  return copy ? (CHAR *)memcpy(copy, text, length * sizeof(CHAR)) : NULL;
}
SWIGINTERN int SWIG_AsOwn##NAME##PtrAndSize(QuaffHandle object, CHAR **text, size_t *size, int *alloc) { return AS_TEXT(object, text, size, alloc); }
SWIGINTERN QuaffHandle SWIG_FromOwn##NAME##PtrAndSize(const CHAR *text, size_t size) { return FROM_TEXT(text, size); }
SWIGINTERN QuaffHandle SWIG_FromOwn##NAME##Ptr(const CHAR *text) { return FROM_TEXT(text, Quaff_LengthOf##NAME(text, (size_t)-1)); }
SWIGINTERN int SWIG_AsOwn##NAME##Array(QuaffHandle object, CHAR *array, size_t capacity) {
  CHAR *text = NULL;
  size_t size = 0, at;
  int alloc = SWIG_OLDOBJ;
  int fits = SWIG_IsOK(AS_TEXT(object, &text, &size, &alloc)) && size <= capacity + 1;
  for (at = 0; fits && array && at < capacity; ++at) array[at] = at < size ? text[at] : 0;
  if (alloc == SWIG_NEWOBJ) QUAFF_DELETE_ARRAY(text);
  return fits ? SWIG_OK : SWIG_TypeError;
}
}
%quaff_strings(CHAR, Own##NAME, "quaff_text_##NAME", PRECEDENCE, Quaff_LengthOf##NAME, Quaff_Copy##NAME)
%enddef
