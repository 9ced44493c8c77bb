/* Pointers and references to numbers as arguments. INPUT takes a number. OUTPUT and INOUT take a slice,
   whose first element receives the result. */

%define %go_cell(TYPE, C, GO, INWARD)
%proxy_input_number(TYPE)
%typemap(gotype) TYPE *OUTPUT, TYPE &OUTPUT, TYPE *INOUT, TYPE &INOUT "[]GO"
%typemap(in, noblock=1) TYPE *OUTPUT ($*1_ltype temp), TYPE &OUTPUT ($*1_ltype temp) {
  if ($input.len == 0) SWIG_exception_fail(SWIG_IndexError, "array must contain at least 1 element");
  temp = ($*1_ltype)0;
  $1 = &temp;
}
%typemap(in, noblock=1) TYPE *INOUT ($*1_ltype temp), TYPE &INOUT ($*1_ltype temp) {
  if ($input.len == 0) SWIG_exception_fail(SWIG_IndexError, "array must contain at least 1 element");
  INWARD($*1_ltype, C, *(C *)$input.array)
  temp = ($*1_ltype)*(C *)$input.array;
  $1 = &temp;
}
%typemap(argout) TYPE *OUTPUT, TYPE &OUTPUT, TYPE *INOUT, TYPE &INOUT "if ($input.len) *(C *)$input.array = (C)*$1;"
%typemap(directorin) TYPE *OUTPUT (C cell), TYPE &OUTPUT (C cell) "cell = 0;\n$input = {&cell, 1, 1};"
%typemap(directorin) TYPE *INOUT (C cell) "cell = $1 ? (C)*$1 : 0;\n$input = {&cell, 1, 1};"
%typemap(directorin) TYPE &INOUT (C cell) "cell = (C)$1;\n$input = {&cell, 1, 1};"
%typemap(directorargout) TYPE *OUTPUT, TYPE *INOUT "if ($1) *$1 = ($*1_ltype)*(C *)$input.array;"
%typemap(directorargout) TYPE &OUTPUT, TYPE &INOUT "$1 = ($*1_ltype)*(C *)$input.array;"

/* A result that these are applied to is a slice with a copy of the number. */
%typemap(out) TYPE *OUTPUT, TYPE &OUTPUT, TYPE *INOUT, TYPE &INOUT %{
  if ($1 && ($result.array = Quaff_AllocateOwn(sizeof(C)))) {
    *(C *)$result.array = (C)*$1;
    $result.len = $result.cap = 1;
  }
%}
%typemap(goout) TYPE *OUTPUT, TYPE &OUTPUT, TYPE *INOUT, TYPE &INOUT %{
  if len($input) != 0 {
    $result = append($result, $input[0])
    swigFree(unsafe.Pointer(&$input[0]))
  }
%}
%enddef

%go_numbers(%go_cell)
%go_cell(char, uint8_t, byte, %proxy_unchecked)
%go_cell(bool, swig_bool, bool, %proxy_unchecked)
