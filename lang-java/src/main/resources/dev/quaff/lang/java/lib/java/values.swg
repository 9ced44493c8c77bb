/* Numbers, and JNI's own types. */

%define %java_number(TYPE, PROXY, BOX, INWARD, OUTWARD)
%proxy_number(TYPE, j##PROXY, #PROXY, INWARD, OUTWARD)
%typemap(jboxtype) TYPE, const TYPE & #BOX
%enddef

/* A byte above 127 may have come from C with its sign extended. */
#define %java_checked_char(TO, FROM, VALUE) if (VALUE > 0xFF && VALUE < 0xFF80 && !%proxy_fits(TO, FROM, VALUE)) { QUAFF_OUT_OF_RANGE("char"); }

/* Where a module's constants have the top bit of an int set, Java extends their sign on the way to an unsigned parameter. */
#define %java_checked_flags(TO, FROM, VALUE) if (!%proxy_fits(TO, FROM, VALUE) && !QUAFF_IS_FLAGS(VALUE)) { QUAFF_OUT_OF_RANGE(#TO); }
%runtime %{
#define QUAFF_IS_FLAGS(value) 0
%}
%fragment("quaff_signed_flags", "runtime") %{
#undef QUAFF_IS_FLAGS
#define QUAFF_IS_FLAGS(value) ((jint)(value) == (value))
%}

%typemap(jboxtype) SWIGTYPE "$typemap(jstype, $1_type)"
%proxy_boolean(jboolean, "boolean")
%typemap(jboxtype) bool, const bool & "Boolean"
%java_number(char, char, Character, %java_checked_char, %proxy_unchecked)
%java_number(signed char, byte, Byte, %proxy_unchecked, %proxy_unchecked)
%java_number(unsigned char, short, Short, %proxy_checked, %proxy_unchecked)
%java_number(short, short, Short, %proxy_unchecked, %proxy_unchecked)
%java_number(unsigned short, int, Integer, %proxy_checked, %proxy_unchecked)
%java_number(int, int, Integer, %proxy_unchecked, %proxy_unchecked)
%java_number(unsigned int, long, Long, %java_checked_flags, %proxy_unchecked)
%java_number(long, int, Integer, %proxy_unchecked, %proxy_checked)
%java_number(unsigned long, long, Long, %java_checked_flags, %proxy_unchecked)
%java_number(long long, long, Long, %proxy_unchecked, %proxy_unchecked)
%java_number(float, float, Float, %proxy_unchecked, %proxy_unchecked)
%java_number(double, double, Double, %proxy_unchecked, %proxy_unchecked)
#ifndef __cplusplus
%apply bool { _Bool };
#endif
%apply unsigned long { size_t };
%apply const unsigned long & { const size_t & };

%typemap(javaout) void "$jnicall;"

#ifdef __cplusplus
/* An interface may give a pointer another jni type and leave it these typemaps. */
%typemap(out) SWIGTYPE *, SWIGTYPE &, SWIGTYPE &&, SWIGTYPE [] "$result = (decltype($result))QUAFF_TO_HANDLE($1);"
%typemap(directorin) SWIGTYPE *, SWIGTYPE [] "$input = (decltype($input))QUAFF_TO_HANDLE($1);"
#endif

%define %java_read_big(TARGET, TYPE)
  {
    unsigned long long quaff_big;
    if (!Quaff_ReadBig(jenv, $input, &quaff_big)) SWIG_fail;
    TARGET = (TYPE)quaff_big;
  }
%enddef
%proxy_value("jobject", "java.math.BigInteger", unsigned long long, const unsigned long long &)
%typemap(jboxtype) unsigned long long, const unsigned long long & "java.math.BigInteger"
%typemap(in, noblock=1, fragment="quaff_big") unsigned long long { %java_read_big($1, $1_ltype) }
%typemap(in, noblock=1, fragment="quaff_big") const unsigned long long & ($*1_ltype temp) {
  %java_read_big(temp, $*1_ltype)
  $1 = &temp;
}
%typemap(out, fragment="quaff_big") unsigned long long "$result = Quaff_NewBig(jenv, $1);"
%typemap(out, fragment="quaff_big") const unsigned long long & "$result = Quaff_NewBig(jenv, *$1);"
%typemap(directorin, fragment="quaff_big") unsigned long long, const unsigned long long & "$input = Quaff_NewBig(jenv, $1);"
%typemap(directorout, noblock=1, fragment="quaff_big") unsigned long long { %java_read_big($result, $1_ltype) }
%typemap(directorout, noblock=1, fragment="quaff_big") const unsigned long long & {
  static thread_local $*1_ltype quaff_kept;
  %java_read_big(quaff_kept, $*1_ltype)
  $result = &quaff_kept;
}

#if defined(SWIGWORDSIZE64) && QUAFF_SWIG_RELEASE >= 0x040200
%apply long long { long };
%apply const long long & { const long & };
%apply unsigned long long { unsigned long };
%apply const unsigned long long & { const unsigned long & };
#endif

%define %java_native_type(TYPE, PROXY)
%proxy_value(#TYPE, PROXY, TYPE)
%typemap(typecheck) TYPE ""
%typemap(in) TYPE "$1 = $input;"
%typemap(out) TYPE "$result = $1;"
%typemap(directorin) TYPE "$input = $1;"
%typemap(directorout) TYPE "$result = $input;"
%enddef
%define %java_native_primitive(PROXY)
%java_native_type(j##PROXY, #PROXY)
%java_native_type(j##PROXY##Array, "PROXY[]")
%enddef
%foreach(%java_native_primitive, boolean, char, byte, short, int, long, float, double)
%java_native_type(jstring, "String")
%java_native_type(jobject, "java.lang.Object")
%java_native_type(jobjectArray, "java.lang.Object[]")
