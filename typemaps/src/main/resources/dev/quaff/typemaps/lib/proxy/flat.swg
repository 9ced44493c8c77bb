/* What the languages that call flat C functions share. Each defines these first:
     %proxy_class_of(TYPE)                        the text that names the proxy of a type
     %proxy_value(C, PROXY, PATTERN...)           a value that the bridge and the proxy hold alike
     %proxy_object(CLASS, GET, OWNS, KEEP, PATTERN...)   a proxy. GET is its method that gives the handle,
                                                  OWNS whether a result is owned, KEEP "$keepalive" or ""
     %proxy_input(CLASS, GET, PATTERN...)         only the conversion of such an argument
     %proxy_lent(CLASS, OWNS, HOLD, PATTERN...)   a proxy in a director. OWNS is for an argument, and HOLD
                                                  is 1 if C++ copies the result after the overrider returns
     %proxy_lent_over(CLASS, PATTERN...)          the same, where the object changes hands */
%runtime "runtime/flat.h"
#ifdef __cplusplus
%runtime "runtime/flat.hpp"
#endif

#define %quaff_standard_code(NAME, CODE) QUAFF_CODE_##NAME

/* The library's code in the target language calls a member by this name, whatever the rules for all names are. */
#define %proxy_fixed(NAME) %rename("%s") NAME;

%include <proxy/numbers.swg>
%include <proxy/objects.swg>

/* The target language chooses among overloads. These exist so that an interface can copy them. */
%define %proxy_typecheck(TYPE)
%typemap(typecheck) TYPE, const TYPE & ""
%enddef
%foreach(%proxy_typecheck, bool, char, signed char, unsigned char, short, unsigned short, int, unsigned int, long, unsigned long,
         long long, unsigned long long, float, double, enum SWIGTYPE)
%typemap(typecheck) char *, char *&, char [ANY], char [], SWIGTYPE, SWIGTYPE *, SWIGTYPE &, SWIGTYPE &&, SWIGTYPE [], SWIGTYPE *const &,
    SWIGTYPE (CLASS::*) ""
