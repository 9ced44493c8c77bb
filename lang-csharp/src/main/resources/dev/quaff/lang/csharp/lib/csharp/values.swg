/* Numbers, and pointers as IntPtr. */

/* All ones, as std::string::npos is, stays all ones. */
#define %csharp_checked_size(TO, FROM, VALUE) if ((unsigned long long)VALUE + 1 != 0) { %proxy_checked(TO, FROM, VALUE) }

/* A long crosses in 32 bits, or whole if the interface gives it an imtype of its own. */
%define %csharp_give_long(TARGET, VALUE, FROM, TYPE, NARROW, CHECK)
  if (sizeof TARGET < sizeof(TYPE)) { CHECK(NARROW, FROM, VALUE) }
  TARGET = (TYPE)VALUE;
%enddef
%define %csharp_long(TYPE, NARROW, PROXY, CHECK)
%proxy_number(TYPE, NARROW, PROXY, %proxy_unchecked, CHECK)
%typemap(ctype, widened=#TYPE) TYPE, const TYPE & #NARROW
%typemap(out, noblock=1) TYPE { %csharp_give_long($result, $1, $1_ltype, TYPE, NARROW, CHECK) }
%typemap(out, noblock=1) const TYPE & { %csharp_give_long($result, *$1, $*1_ltype, TYPE, NARROW, CHECK) }
%typemap(directorin, noblock=1) TYPE { %csharp_give_long($input, $1, $1_ltype, TYPE, NARROW, CHECK) }
%typemap(directorin, noblock=1) const TYPE & { %csharp_give_long($input, $1, $*1_ltype, TYPE, NARROW, CHECK) }
%enddef

%proxy_boolean(unsigned int, "bool")
%proxy_number(char, char, "char", %proxy_unchecked, %proxy_unchecked)
%proxy_number(signed char, signed char, "sbyte", %proxy_unchecked, %proxy_unchecked)
%proxy_number(unsigned char, unsigned char, "byte", %proxy_unchecked, %proxy_unchecked)
%proxy_number(short, short, "short", %proxy_unchecked, %proxy_unchecked)
%proxy_number(unsigned short, unsigned short, "ushort", %proxy_unchecked, %proxy_unchecked)
%proxy_number(int, int, "int", %proxy_unchecked, %proxy_unchecked)
%proxy_number(unsigned int, unsigned int, "uint", %proxy_unchecked, %proxy_unchecked)
%csharp_long(long, int, "int", %proxy_checked)
%csharp_long(unsigned long, unsigned int, "uint", %csharp_checked_size)
%proxy_number(long long, long long, "long", %proxy_unchecked, %proxy_unchecked)
%proxy_number(unsigned long long, unsigned long long, "ulong", %proxy_unchecked, %proxy_unchecked)
%proxy_number(float, float, "float", %proxy_unchecked, %proxy_unchecked)
%proxy_number(double, double, "double", %proxy_unchecked, %proxy_unchecked)
#ifndef __cplusplus
%apply bool { _Bool };
#endif
%apply unsigned long { size_t };
%apply const unsigned long & { const size_t & };

#if defined(SWIGWORDSIZE64) && QUAFF_SWIG_RELEASE >= 0x040200
%apply long long { long };
%apply const long long & { const long & };
%apply unsigned long long { unsigned long };
%apply const unsigned long long & { const unsigned long & };
#endif

%typemap(csout, excode=SWIGEXCODE) void "$imcall;$excode"

%proxy_value("void *", "global::System.IntPtr", void *VOID_INT_PTR)
%typemap(in) void *VOID_INT_PTR "$1 = ($1_ltype)$input;"
%typemap(out) void *VOID_INT_PTR "$result = (void *)$1;"
%typemap(directorin) void *VOID_INT_PTR "$input = (void *)$1;"
%typemap(directorout) void *VOID_INT_PTR "$result = ($1_ltype)$input;"
