/* The tests of <ctype.h>, from isalnum to isxdigit, which take a character and give 1 or 0; and tolower and toupper. */
%module ctype
%{
#include <ctype.h>
%}

/* C takes a character as an unsigned char, and its true is any number but 0. */
%define %quaff_character_test(NAME)
%feature("action") NAME "result = NAME((unsigned char)arg1) != 0;"
int NAME(char c);
%enddef
%define %quaff_character_case(NAME)
%feature("action") NAME "result = (char)NAME((unsigned char)arg1);"
char NAME(char c);
%enddef

%foreach(%quaff_character_test, isalnum, isalpha, iscntrl, isdigit, isgraph, islower, isprint, ispunct, isspace, isupper, isxdigit)
%foreach(%quaff_character_case, tolower, toupper)
