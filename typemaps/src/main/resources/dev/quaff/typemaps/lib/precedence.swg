/* The order in which overloads are tried: the manual's "Typemaps and overloading". Lowest first. */
#define SWIG_TYPECHECK_POINTER 0
#define SWIG_TYPECHECK_ITERATOR 5
#define SWIG_TYPECHECK_VOIDPTR 10
#define SWIG_TYPECHECK_BOOL 15
#define SWIG_TYPECHECK_SIZE 47
#define SWIG_TYPECHECK_PTRDIFF 48
#define SWIG_TYPECHECK_INTEGER 70
#define SWIG_TYPECHECK_CPLXFLT 95
#define SWIG_TYPECHECK_CPLXDBL 100
#define SWIG_TYPECHECK_COMPLEX 105
#define SWIG_TYPECHECK_UNICHAR 110
#define SWIG_TYPECHECK_STDUNISTRING 115
#define SWIG_TYPECHECK_UNISTRING 120
#define SWIG_TYPECHECK_STDSTRING 135
#define SWIG_TYPECHECK_STRING 140
#define SWIG_TYPECHECK_PAIR 150
#define SWIG_TYPECHECK_STDARRAY 155
#define SWIG_TYPECHECK_VECTOR 160
#define SWIG_TYPECHECK_DEQUE 170
#define SWIG_TYPECHECK_LIST 180
#define SWIG_TYPECHECK_SET 190
#define SWIG_TYPECHECK_MULTISET 200
#define SWIG_TYPECHECK_MAP 210
#define SWIG_TYPECHECK_MULTIMAP 220
#define SWIG_TYPECHECK_STACK 230
#define SWIG_TYPECHECK_QUEUE 240
#define SWIG_TYPECHECK_BOOL_ARRAY 1015
#define SWIG_TYPECHECK_STRING_ARRAY 1140
#define SWIG_TYPECHECK_OBJECT_ARRAY 1150
#define SWIG_TYPECHECK_BOOL_PTR 2015
#define SWIG_TYPECHECK_SWIGOBJECT 5000

/* An array of a type comes 1000 after the type, and a pointer to it 2000. */
%define %quaff_precedence(NAME, LEVEL)
#define SWIG_TYPECHECK_##NAME LEVEL
#define SWIG_TYPECHECK_##NAME##_ARRAY (1000 + LEVEL)
#define SWIG_TYPECHECK_##NAME##_PTR (2000 + LEVEL)
%enddef
%quaff_precedence(UINT8, 20)
%quaff_precedence(INT8, 25)
%quaff_precedence(UINT16, 30)
%quaff_precedence(INT16, 35)
%quaff_precedence(UINT32, 40)
%quaff_precedence(INT32, 45)
%quaff_precedence(UINT64, 50)
%quaff_precedence(INT64, 55)
%quaff_precedence(UINT128, 60)
%quaff_precedence(INT128, 65)
%quaff_precedence(FLOAT, 80)
%quaff_precedence(DOUBLE, 90)
%quaff_precedence(CHAR, 130)
