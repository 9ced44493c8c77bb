/* The typemaps in which Lua differs from the other scripting languages. */
%typemap(in, numinputs=0) lua_State * "$1 = L;"
%typemap(out) void ""

/* The same as for a pointer, nil is the null pointer. */
%typemap(in, noblock=1, fragment="quaff_strings") char [ANY] (char temp[$1_dim0]), const char [ANY] (char temp[$1_dim0]) {
  %check_argument(SWIG_AsCharArray($input, temp, $1_dim0));
  $1 = lua_isnil(L, $input) ? NULL : ($1_ltype)temp;
}

#ifdef __cplusplus
%typemap(directorin, numinputs=0) lua_State * ""

/* Not every thrown object can be copied, so by default the error only names its type. */
%typemap(throws) SWIGTYPE, SWIGTYPE &, SWIGTYPE &&, SWIGTYPE *, SWIGTYPE [] %{lua_pushstring(L, "object exception:$1_type");
SWIG_fail;%}
%typemap(throws, noblock=1) SWIGTYPE EXCEPTION_BY_VAL { %raise(QUAFF_FROM_COPY($1, $&descriptor), "$type", 0); }
%typemap(throws, noblock=1) SWIGTYPE &EXCEPTION_BY_VAL { %raise(QUAFF_FROM_COPY($1, $descriptor), "$type", 0); }
%typemap(throws) std::exception, std::exception & "SWIG_exception_fail(SWIG_RuntimeError, $1.what());"
#endif
