/* A standard string class, as a Lua string. LOAD(L, index, STRING *) converts or tests; PUSH(L, STRING) pushes. */
%define %quaff_string_class(STRING, LOAD, PUSH, FRAGMENT, PRECEDENCE)
%naturalvar STRING;
%typemap(in, noblock=1, fragment=FRAGMENT) STRING { %check_argument(LOAD(L, $input, &$1)); }
%typemap(in, noblock=1, fragment=FRAGMENT) const STRING & (STRING temp), STRING && (STRING temp),
    STRING *INPUT (STRING temp), STRING &INPUT (STRING temp), STRING *INOUT (STRING temp), STRING &INOUT (STRING temp) {
  %check_argument(LOAD(L, $input, &temp));
  $1 = &temp;
}
%typemap(in, numinputs=0) STRING *OUTPUT (STRING temp), STRING &OUTPUT (STRING temp) "$1 = &temp;"
%typemap(argout, noblock=1, fragment=FRAGMENT) STRING *OUTPUT, STRING &OUTPUT, STRING *INOUT, STRING &INOUT { %append_output(PUSH(L, *$1)); }
%typemap(typecheck, precedence=PRECEDENCE, noblock=1, fragment=FRAGMENT)
    STRING, const STRING &, STRING &&, STRING *INPUT, STRING &INPUT, STRING *INOUT, STRING &INOUT {
  $1 = SWIG_CheckState(LOAD(L, $input, NULL));
}
%typemap(out, noblock=1, fragment=FRAGMENT) STRING { %set_output(PUSH(L, $1)); }
%typemap(out, noblock=1, keepalive=0, fragment=FRAGMENT) const STRING & { %set_output(PUSH(L, *$1)); }
%typemap(constcode, noblock=1, fragment=FRAGMENT) STRING, const STRING & { %set_constant("$symname", PUSH(L, $value)); }
%typemap(throws, noblock=1, fragment=FRAGMENT) STRING, STRING &, const STRING & { %raise(PUSH(L, $1), "$type", 0); }
%typemap(throws, noblock=1, fragment=FRAGMENT) STRING *, const STRING * { %raise(PUSH(L, *$1), "$type", 0); }
%typemap(directorin, noblock=1, fragment=FRAGMENT) STRING, const STRING & { %set_overrider_input(PUSH(L, $1)); }
%typemap(directorout, noblock=1, fragment=FRAGMENT) STRING { %check_result(LOAD(L, $input, &$result)); }
%typemap(directorout, fragment=FRAGMENT) const STRING & {
  STRING quaff_text;
  %check_result(LOAD(L, $input, &quaff_text));
  $result = quaff_keep(__func__, std::move(quaff_text));
}
%enddef
