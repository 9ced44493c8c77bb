/* Read before any input: the directives that are short for others, and what all languages share. */

%define %arg(text...) text %enddef
%define %str(text...) `text` %enddef
%define %mangle(text...) #@text %enddef
%define %mangle_str(text...) %quaff_quote(#@text) %enddef
%define %quaff_quote(text...) #text %enddef
%define %begin %insert("begin") %enddef
%define %runtime %insert("runtime") %enddef
%define %header %insert("header") %enddef
%define %wrapper %insert("wrapper") %enddef
%define %init %insert("init") %enddef
%define %ignore %rename("$ignore") %enddef
%define %addmethods %warn "113:%addmethods is deprecated; use %extend" %extend %enddef
%define %readonly %warn "114:%readonly is deprecated; use %immutable" %feature("immutable"); %enddef
%define %readwrite %warn "115:%readwrite is deprecated; use %mutable" %feature("immutable", ""); %enddef
%define %val %warn "102:%val is deprecated, and has no effect; use INPUT" %enddef
%define %out %warn "103:%out is deprecated, and has no effect; use OUTPUT" %enddef
%define %typecheck(level...) %typemap(typecheck, precedence=level) %enddef
%define %checkcode(kind) SWIG_TYPECHECK_##kind %enddef

/* %name turns a feature on, %noname turns it off, and %clearname removes the rule. */
%define %quaff_feature(NAME, FEATURE)
%define %##NAME %feature(FEATURE) %enddef
%define %no##NAME %feature(FEATURE, "0") %enddef
%define %clear##NAME %feature(FEATURE, "") %enddef
%enddef

%quaff_feature(exception, "except")
%quaff_feature(allowexception, "allowexcept")
%quaff_feature(immutable, "immutable")
%quaff_feature(newobject, "new")
%quaff_feature(delobject, "del")
%quaff_feature(refobject, "ref")
%quaff_feature(unrefobject, "unref")
%quaff_feature(copyctor, "copyctor")
%quaff_feature(exceptionclass, "exceptionclass")
%quaff_feature(contract, "contract")
%quaff_feature(director, "director")
%quaff_feature(naturalvar, "naturalvar")
%quaff_feature(nspace, "nspace")
%quaff_feature(flatnested, "flatnested")
%quaff_feature(fastdispatch, "fastdispatch")
%quaff_feature(implicitconv, "implicitconv")
%quaff_feature(keepalive, "keepalive")
%define %nspacemove(namespace) %feature("nspace", `namespace`) %enddef
%define %nestedworkaround %warn "126:%nestedworkaround is deprecated, and has no effect" %feature("nestedworkaround") %enddef
%define %nonestedworkaround %feature("nestedworkaround", "0") %enddef
%define %clearnestedworkaround %feature("nestedworkaround", "") %enddef
%define %mutable %feature("immutable", "") %enddef
%define %nodefault %feature("nodefault") %enddef
%define %default %feature("nodefault", "0") %enddef
%define %makedefault %feature("nodefault", "") %enddef
%define %clearnodefault %feature("nodefault", "") %enddef
%define %nodefaultctor %feature("nodefaultctor") %enddef
%define %defaultctor %feature("nodefaultctor", "0") %enddef
%define %clearnodefaultctor %feature("nodefaultctor", "") %enddef
%define %nodefaultdtor %feature("nodefaultdtor") %enddef
%define %defaultdtor %feature("nodefaultdtor", "0") %enddef
%define %clearnodefaultdtor %feature("nodefaultdtor", "") %enddef
%define %valuewrapper %feature("valuewrapper") %enddef
%define %clearvaluewrapper %feature("valuewrapper", "") %enddef
%define %novaluewrapper %feature("novaluewrapper") %enddef
%define %clearnovaluewrapper %feature("novaluewrapper", "") %enddef
%define %callback(format) %feature("callback", `format`) %enddef
%define %nocallback %feature("callback", "0") %enddef
%define %clearcallback %feature("callback", "") %enddef
%define %clearcatches %feature("catches", "") %enddef
%define %ignorewarn(message) %namewarn(message, rename="$ignore") %enddef
%define %keywordwarn(message) %namewarn("314:" message) %enddef
%define %builtinwarn(message) %namewarn("321:" message) %enddef
%define %warningmsg(number, message) %quaff_quote(number) ":" message %enddef

/* The predicates of %rename. */
#define %$not "not"
#define %$isenum "match"="enum"
#define %$isenumitem "match"="enumitem"
#define %$isaccess "match"="access"
#define %$isclass "match"="class"
#define %$isextend "match"="extend"
#define %$isconstructor "match"="constructor"
#define %$isdestructor "match"="destructor"
#define %$isnamespace "match"="namespace"
#define %$isconstant "match"="constant"
#define %$isusing "match"="using"
#define %$istemplate "match$template"="1"
#define %$isunion "match$kind"="union"
#define %$isfunction "match$kind"="function"
#define %$isvariable "match$kind"="variable"
#define %$istypedef "match$kind"="typedef"
#define %$isstatic "match$storage"="static"
#define %$isfriend "match$storage"="friend"
#define %$isvirtual "match$storage"="virtual"
#define %$isexplicit "match$storage"="explicit"
#define %$isextern "match$storage"="extern"
#define %$ismember "match$ismember"="1"
#define %$isglobal "notmatch$ismember"="1"
#define %$isextendmember "match$isextendmember"="1"
#define %$innamespace "match$parentNode"="namespace"
#define %$ispublic "match$access"="public"
#define %$isprotected "match$access"="protected"
#define %$isprivate "match$access"="private"
#define %$isnested "match$nested"="1"
#define %$isimmutable "match$feature:immutable"="1"
#define %$hasvalue "match$hasvalue"="1"
/* Accessors are not declarations, so no rule that asks for one matches anything. */
#define %$ismemberget "match$memberget"="1"
#define %$ismemberset "match$memberset"="1"
#define %$classname %$ismember, match$parentNode$name

%include <precedence.swg>
%include <warnings.swg>

/* The names of a type's conversion functions, and of the fragments that define them. */
#define SWIG_From(type...) %quaff_join(SWIG_From_, #@type)
#define SWIG_AsVal(type...) %quaff_join(SWIG_AsVal_, #@type)
#define SWIG_AsPtr(type...) %quaff_join(SWIG_AsPtr_, #@type)
#define SWIG_From_dec(type...) SWIG_From(type)
#define SWIG_AsVal_dec(type...) SWIG_AsVal(type)
#define SWIG_AsPtr_dec(type...) SWIG_AsPtr(type)
#define SWIG_From_frag(type...) "SWIG_From" {type}
#define SWIG_AsVal_frag(type...) "SWIG_AsVal" {type}
#define SWIG_AsPtr_frag(type...) "SWIG_AsPtr" {type}
#define SWIG_Traits_frag(type...) "StdTraits"
#define %quaff_join(left, right) left##right

/* Casts and allocation, for typemap code that must compile as C and as C++. */
#define %as_voidptr(pointer) SWIG_as_voidptr(pointer)
#define %as_voidptrptr(pointer) SWIG_as_voidptrptr(pointer)
#define %const_cast(value, type...) ((type)(value))
#define %static_cast(value, type...) ((type)(value))
#define %reinterpret_cast(value, type...) ((type)(value))
#define %numeric_cast(value, type...) ((type)(value))
#ifdef __cplusplus
#define %new_instance(type...) (new type())
#define %new_copy(value, type...) (new type(value))
#define %new_array(count, type...) (new type[count]())
#define %delete(pointer) delete pointer
#define %delete_array(pointer) delete[] pointer
#else
#define %new_instance(type...) ((type *)calloc(1, sizeof(type)))
#define %new_copy(value, type...) ((type *)memcpy(%new_instance(type), &(value), sizeof(type)))
#define %new_array(count, type...) ((type *)calloc(count, sizeof(type)))
#define %delete(pointer) free((void *)(pointer))
#define %delete_array(pointer) free((void *)(pointer))
#endif
#define %new_copy_array(source, count, type...) ((type *)memcpy(%new_array(count, type), source, sizeof(type) * (count)))

/* %foreach(macro, a, b) is macro(a) macro(b). The preprocessor itself expands the first of these. */
#define __QUAFF_EACH__(between, macro, ...)
#define %foreach(MACRO, ...) __QUAFF_EACH__(space, MACRO, __VA_ARGS__)
#define %formacro %foreach
#define %formacro_1 %foreach

%define DYNAMIC_CAST(descriptor, function)
%init %{
descriptor->dcast = (swig_dycast_func)function;
%}
%enddef

/* Defines "int name(type)", which tells whether its argument is one of the values, for contracts. */
%define %aggregate_check(TYPE, NAME, VALUES...)
%insert("extensions") %{
SWIGINTERN int NAME(TYPE candidate) {
  const TYPE allowed[] = {VALUES};
  size_t at;
  for (at = 0; at < sizeof allowed / sizeof *allowed; ++at) {
    if (candidate == allowed[at]) return 1;
  }
  return 0;
}
%}
%enddef

/* Fragments that only include a header. */
%define %quaff_header_fragment(HEADER)
%fragment("<HEADER>", "header") %{
#include <HEADER>
%}
%enddef
%quaff_header_fragment(float.h)
%quaff_header_fragment(limits.h)
%quaff_header_fragment(math.h)
%quaff_header_fragment(stddef.h)
%quaff_header_fragment(stdio.h)
%quaff_header_fragment(stdlib.h)
%quaff_header_fragment(string.h)
%quaff_header_fragment(wchar.h)
%quaff_header_fragment(algorithm)
%quaff_header_fragment(memory)
%quaff_header_fragment(stdexcept)
%quaff_header_fragment(string)
%quaff_header_fragment(type_traits)
%fragment("quaff_row", "runtime") %contents "runtime/row.hpp"
%fragment("quaff_unicode", "runtime") %contents "runtime/unicode.h"

/* How a converted value is stored in a data member, or in a global through a setter function. */
%typemap(memberin) char * {
  char *copy = Quaff_CopyString((const char *)$input);
  QUAFF_DELETE_ARRAY($1);
  $1 = ($1_type)copy;
}
%typemap(memberin, warning=SWIGWARN_TYPEMAP_CHARLEAK_MSG) const char * "$1 = ($1_type)Quaff_CopyString((const char *)$input);"
/* Only a string that this setter made is freed: a global's first may well be a literal. */
%typemap(globalin) char * {
  static char *quaff_owned = NULL;
  char *copy = Quaff_CopyString((const char *)$input);
  if ((const char *)$1 == quaff_owned) QUAFF_DELETE_ARRAY(quaff_owned);
  $1 = ($1_type)(quaff_owned = copy);
}
%typemap(memberin) char [ANY] "if ($input) memcpy($1, $input, $1_dim0); else memset($1, 0, $1_dim0);"
%typemap(memberin, readonly=1) SWIGTYPE [], char [] ""
#ifdef __cplusplus
%typemap(memberin) SWIGTYPE [ANY] "if (!$input) QUAFF_NULL_REFERENCE(\"$1_name\");\nquaff::assign($1, $input);"
#else
%typemap(memberin) SWIGTYPE [ANY] "if (!$input) QUAFF_NULL_REFERENCE(\"$1_name\");\nmemmove((void *)$1, $input, sizeof $1);"
#endif
%typemap(newfree) char * "QUAFF_DELETE_ARRAY($1);"

#ifdef __cplusplus
namespace std {}
%ignorewarn("350:operator new is not wrapped") operator new;
%ignorewarn("351:operator delete is not wrapped") operator delete;
%ignorewarn("394:operator new[] is not wrapped") operator new[];
%ignorewarn("395:operator delete[] is not wrapped") operator delete[];
%rename(__deref__) *::operator ->;
%rename(__ref__) *::operator *();
%rename(__ref__) *::operator *() const;
#endif
