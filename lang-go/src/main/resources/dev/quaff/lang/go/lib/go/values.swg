/* Numbers, enumerations and pointers to members. */

/* MACRO(type, its type in the wrapper, its Go type, the check of an argument) for each number. */
%define %go_numbers(MACRO)
MACRO(signed char, int8_t, int8, %proxy_unchecked)
MACRO(unsigned char, uint8_t, byte, %proxy_unchecked)
MACRO(short, int16_t, int16, %proxy_unchecked)
MACRO(unsigned short, uint16_t, uint16, %proxy_unchecked)
MACRO(int, intgo, int, %proxy_checked)
MACRO(unsigned int, uintgo, uint, %proxy_checked)
MACRO(long, int64_t, int64, %proxy_checked)
MACRO(unsigned long, uint64_t, uint64, %proxy_checked)
MACRO(long long, int64_t, int64, %proxy_unchecked)
MACRO(unsigned long long, uint64_t, uint64, %proxy_unchecked)
MACRO(float, float, float32, %proxy_unchecked)
MACRO(double, double, float64, %proxy_unchecked)
%enddef

#define %go_number(TYPE, C, GO, INWARD) %proxy_number(TYPE, C, #GO, INWARD, %proxy_unchecked)
%go_numbers(%go_number)
%go_number(char, uint8_t, byte, %proxy_unchecked)
%go_number(size_t, int64_t, int64, %proxy_checked)
%go_number(intgo, intgo, int, %proxy_unchecked)
%proxy_boolean(swig_bool, "bool")
#ifndef __cplusplus
%apply bool { _Bool };
#endif

%typemap(gotype) enum SWIGTYPE "$gotypename"

/* Go sees a constant reference to an enumerator as a pointer, but the two sizes differ. */
%typemap(gotype) const enum SWIGTYPE & "$gotypename"
%typemap(imtype) const enum SWIGTYPE & "int"
%typemap(goin) const enum SWIGTYPE & "$result = int(*$input)"
%typemap(godirectorout) const enum SWIGTYPE & "$result = int(*$input)"
%typemap(godirectorin) const enum SWIGTYPE & "$result = new($*gotypename)\n*$result = $*gotypename($input)"
%typemap(goout) const enum SWIGTYPE & "$result = new($*gotypename)\n*$result = $*gotypename($input)"

#ifdef __cplusplus
%typemap(gotype) SWIGTYPE (CLASS::*) "_swig_memberptr"
%typemap(in) SWIGTYPE (CLASS::*) "if ($input) memcpy(&$1, $input, sizeof $1);"
%typemap(out) SWIGTYPE (CLASS::*) "$result = quaff::intern($1);"
%typemap(directorin) SWIGTYPE (CLASS::*) "$input = quaff::intern($1);"
%typemap(directorout) SWIGTYPE (CLASS::*) "if ($input) memcpy(&$result, $input, sizeof $result);"
#endif
