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
%quaff_operator_warning(LNOT, 361, "!")
%quaff_operator_warning(EQ, 362, "=")
%quaff_operator_warning(LT, 363, "<")
%quaff_operator_warning(GT, 364, ">")
%quaff_operator_warning(PLUSEQ, 365, "+=")
%quaff_operator_warning(MINUSEQ, 366, "-=")
%quaff_operator_warning(LSHIFT, 373, "<<")
%quaff_operator_warning(RSHIFT, 374, ">>")
%quaff_operator_warning(EQUALTO, 377, "==")
%quaff_operator_warning(NOTEQUAL, 378, "!=")
%quaff_operator_warning(LAND, 381, "&&")
%quaff_operator_warning(LOR, 382, "||")
%quaff_operator_warning(PLUSPLUS, 383, "++")
%quaff_operator_warning(MINUSMINUS, 384, "--")
%quaff_operator_warning(COMMA, 385, ",")
%quaff_operator_warning(ARROWSTAR, 386, "->*")
%quaff_operator_warning(CALL, 388, "()")
%quaff_operator_warning(INDEX, 389, "[]")
%quaff_operator_warning(NEWARR, 394, "new[]")
%quaff_operator_warning(DELARR, 395, "delete[]")
%quaff_operator_warning(LTEQUALGT, 397, "<=>")
