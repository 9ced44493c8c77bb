/* The typemaps in which Ruby differs from the other scripting languages. */
%typemap(out) void ""

/* Any Ruby object. */
%typemap(in) VALUE "$1 = $input;"
%typemap(out) VALUE "$result = $1;"
%typemap(varin) VALUE "$1 = $input;"
%typemap(varout) VALUE "$result = $1;"
%typemap(constcode, noblock=1) VALUE { %set_constant("$symname", $value); }
%typecheck(SWIG_TYPECHECK_SWIGOBJECT) VALUE "$1 = 1;"

#ifdef __cplusplus
%typemap(in) const VALUE & (VALUE temp) "temp = $input;\n$1 = &temp;"
%typemap(out) const VALUE & "$result = *$1;"
%typecheck(SWIG_TYPECHECK_SWIGOBJECT) const VALUE & "$1 = 1;"
%typemap(directorin) VALUE, const VALUE & "$input = $1;"
%typemap(directorout) VALUE "$result = $input;"
%typemap(throws, noblock=1) VALUE { %raise($1, "$type", 0); }
#endif
