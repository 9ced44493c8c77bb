/* The warnings that library files raise. The core predefines the names of its own. */
#define SWIGWARN_TYPEMAP_CHARLEAK_MSG "451:setting this const char * leaks the string that it held"
#define SWIGWARN_TYPEMAP_SWIGTYPELEAK_MSG "454:setting this pointer or reference may leak what it held"
#define SWIGWARN_TYPEMAP_WCHARLEAK_MSG "455:setting this const wchar_t * leaks the string that it held"
#define SWIGWARN_TYPEMAP_THREAD_UNSAFE_MSG "470:this result is kept in a static variable; return it by value"
#define SWIGWARN_TYPEMAP_DIRECTOROUT_PTR_MSG "473:a pointer that an overrider returns must outlive the call"
#define SWIGWARN_TYPEMAP_INITIALIZER_LIST_MSG "476:no value can be made for a std::initializer_list"

/* Each operator that a language leaves out has a number, and a message for %ignorewarn. */
%define %quaff_operator_warning(NAME, NUMBER, SYMBOL)
#define SWIGWARN_IGNORE_OPERATOR_##NAME NUMBER
#define SWIGWARN_IGNORE_OPERATOR_##NAME##_MSG "NUMBER:operator SYMBOL is not wrapped; %rename can give it a name"
%enddef
%quaff_operator_warning(NEW, 350, "new")
%quaff_operator_warning(DELETE, 351, "delete")
%quaff_operator_warning(PLUS, 352, "+")
%quaff_operator_warning(MINUS, 353, "-")
%quaff_operator_warning(MUL, 354, "*")
%quaff_operator_warning(DIV, 355, "/")
%quaff_operator_warning(MOD, 356, "%")
%quaff_operator_warning(XOR, 357, "^")
%quaff_operator_warning(AND, 358, "&")
%quaff_operator_warning(OR, 359, "|")
%quaff_operator_warning(NOT, 360, "~")
%quaff_operator_warning(LNOT, 361, "!")
%quaff_operator_warning(EQ, 362, "=")
%quaff_operator_warning(LT, 363, "<")
%quaff_operator_warning(GT, 364, ">")
%quaff_operator_warning(PLUSEQ, 365, "+=")
%quaff_operator_warning(MINUSEQ, 366, "-=")
%quaff_operator_warning(MULEQ, 367, "*=")
%quaff_operator_warning(DIVEQ, 368, "/=")
%quaff_operator_warning(MODEQ, 369, "%=")
%quaff_operator_warning(XOREQ, 370, "^=")
%quaff_operator_warning(ANDEQ, 371, "&=")
%quaff_operator_warning(OREQ, 372, "|=")
%quaff_operator_warning(LSHIFT, 373, "<<")
%quaff_operator_warning(RSHIFT, 374, ">>")
%quaff_operator_warning(LSHIFTEQ, 375, "<<=")
%quaff_operator_warning(RSHIFTEQ, 376, ">>=")
%quaff_operator_warning(EQUALTO, 377, "==")
%quaff_operator_warning(NOTEQUAL, 378, "!=")
%quaff_operator_warning(LTEQUAL, 379, "<=")
%quaff_operator_warning(GTEQUAL, 380, ">=")
%quaff_operator_warning(LAND, 381, "&&")
%quaff_operator_warning(LOR, 382, "||")
%quaff_operator_warning(PLUSPLUS, 383, "++")
%quaff_operator_warning(MINUSMINUS, 384, "--")
%quaff_operator_warning(COMMA, 385, ",")
%quaff_operator_warning(ARROWSTAR, 386, "->*")
%quaff_operator_warning(ARROW, 387, "->")
%quaff_operator_warning(CALL, 388, "()")
%quaff_operator_warning(INDEX, 389, "[]")
%quaff_operator_warning(UPLUS, 390, "+")
%quaff_operator_warning(UMINUS, 391, "-")
%quaff_operator_warning(UMUL, 392, "*")
%quaff_operator_warning(UAND, 393, "&")
%quaff_operator_warning(NEWARR, 394, "new[]")
%quaff_operator_warning(DELARR, 395, "delete[]")
%quaff_operator_warning(REF, 396, "*()")
%quaff_operator_warning(LTEQUALGT, 397, "<=>")

/* Quaff never raises these. Interface files name them in %warnfilter. */
#define SWIGWARN_PARSE_PRIVATE 306
#define SWIGWARN_PARSE_BAD_DEFAULT 307
#define SWIGWARN_PARSE_TEMPLATE_REPEAT 310
#define SWIGWARN_PARSE_TEMPLATE_PARTIAL 311
#define SWIGWARN_PARSE_MODULE_REPEAT 316
#define SWIGWARN_PARSE_ASSIGNED_VALUE 328
#define SWIGWARN_CPP11_ALIAS_DECLARATION 341
#define SWIGWARN_CPP11_ALIAS_TEMPLATE 342
#define SWIGWARN_CPP11_VARIADIC_TEMPLATE 343
#define SWIGWARN_TYPEMAP_SOURCETARGET 450
#define SWIGWARN_TYPEMAP_SWIGTYPE 452
#define SWIGWARN_TYPEMAP_UNDEF 465
#define SWIGWARN_TYPEMAP_VAR_UNDEF 466
#define SWIGWARN_LANG_OVERLOAD_DECL 501
#define SWIGWARN_LANG_OVERLOAD_CONSTRUCT 502
#define SWIGWARN_LANG_EXPERIMENTAL 524
#define SWIGWARN_LANG_DEPRECATED 527
#define SWIGWARN_DOXYGEN_UNKNOWN_CHARACTER 565
#define SWIGWARN_DOXYGEN_UNEXPECTED_ITERATOR_VALUE 566

/* An interface for several languages names the warnings of each, whichever it is read for. */
#define SWIGWARN_D_MULTIPLE_INHERITANCE 703
#define SWIGWARN_PYTHON_INDENT_MISMATCH 740
#define SWIGWARN_RUBY_WRONG_NAME 801
#define SWIGWARN_RUBY_MULTIPLE_INHERITANCE 802
#define SWIGWARN_JAVA_TYPEMAP_JNI_UNDEF 810
#define SWIGWARN_JAVA_TYPEMAP_JTYPE_UNDEF 811
#define SWIGWARN_JAVA_TYPEMAP_JSTYPE_UNDEF 812
#define SWIGWARN_JAVA_MULTIPLE_INHERITANCE 813
#define SWIGWARN_JAVA_TYPEMAP_GETCPTR_UNDEF 814
#define SWIGWARN_JAVA_TYPEMAP_CLASSMOD_UNDEF 815
#define SWIGWARN_JAVA_TYPEMAP_JAVABODY_UNDEF 816
#define SWIGWARN_JAVA_TYPEMAP_JAVAOUT_UNDEF 817
#define SWIGWARN_JAVA_TYPEMAP_JAVAIN_UNDEF 818
#define SWIGWARN_JAVA_TYPEMAP_JAVADIRECTORIN_UNDEF 819
#define SWIGWARN_JAVA_TYPEMAP_JAVADIRECTOROUT_UNDEF 820
#define SWIGWARN_JAVA_TYPEMAP_INTERFACECODE_UNDEF 821
#define SWIGWARN_JAVA_COVARIANT_RET 822
#define SWIGWARN_JAVA_TYPEMAP_JAVACONSTRUCT_UNDEF 823
#define SWIGWARN_JAVA_TYPEMAP_DIRECTORIN_NODESC 824
#define SWIGWARN_JAVA_NO_DIRECTORCONNECT_ATTR 825
#define SWIGWARN_JAVA_NSPACE_WITHOUT_PACKAGE 826
#define SWIGWARN_JAVA_TYPEMAP_INTERFACEMODIFIERS_UNDEF 827
#define SWIGWARN_CSHARP_TYPEMAP_CTYPE_UNDEF 830
#define SWIGWARN_CSHARP_TYPEMAP_CSTYPE_UNDEF 831
#define SWIGWARN_CSHARP_TYPEMAP_CSWTYPE_UNDEF 832
#define SWIGWARN_CSHARP_MULTIPLE_INHERITANCE 833
#define SWIGWARN_CSHARP_TYPEMAP_GETCPTR_UNDEF 834
#define SWIGWARN_CSHARP_TYPEMAP_CLASSMOD_UNDEF 835
#define SWIGWARN_CSHARP_TYPEMAP_CSBODY_UNDEF 836
#define SWIGWARN_CSHARP_TYPEMAP_CSOUT_UNDEF 837
#define SWIGWARN_CSHARP_TYPEMAP_CSIN_UNDEF 838
#define SWIGWARN_CSHARP_TYPEMAP_CSDIRECTORIN_UNDEF 839
#define SWIGWARN_CSHARP_TYPEMAP_CSDIRECTOROUT_UNDEF 840
#define SWIGWARN_CSHARP_TYPEMAP_INTERFACECODE_UNDEF 841
#define SWIGWARN_CSHARP_COVARIANT_RET 842
#define SWIGWARN_CSHARP_TYPEMAP_CSCONSTRUCT_UNDEF 843
#define SWIGWARN_CSHARP_EXCODE 844
#define SWIGWARN_CSHARP_CANTHROW 845
#define SWIGWARN_CSHARP_NO_DIRECTORCONNECT_ATTR 846
#define SWIGWARN_CSHARP_TYPEMAP_INTERFACEMODIFIERS_UNDEF 847
#define SWIGWARN_PHP_MULTIPLE_INHERITANCE 870
#define SWIGWARN_PHP_UNKNOWN_PRAGMA 871
#define SWIGWARN_PHP_PUBLIC_BASE 872
#define SWIGWARN_GO_NAME_CONFLICT 890
