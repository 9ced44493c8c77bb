/* Lua's part of -auto, as auto.swg describes it. */
#ifdef __cplusplus
%rename(__getitem__) *::operator [];
#endif

%define %quaff_bytes(DESCRIPTOR, PATTERN...)
%typemap(in, noblock=1) PATTERN (void *argp = 0) {
  if (lua_type(L, $input) == LUA_TSTRING) {
    argp = (void *)lua_tostring(L, $input);
  } else {
    %check_argument(SWIG_ConvertPtr(L, $input, &argp, DESCRIPTOR, 0));
  }
  $1 = ($1_ltype)argp;
}
%typemap(typecheck, precedence=SWIG_TYPECHECK_VOIDPTR, noblock=1) PATTERN {
  $1 = lua_type(L, $input) == LUA_TSTRING || SWIG_IsOK(SWIG_ConvertPtr(L, $input, NULL, DESCRIPTOR, 0));
}
%enddef
%quaff_bytes($descriptor, const unsigned char *BYTES)
%quaff_bytes(NULL, const void *BYTES)
#define QUAFF_BYTES_CONST_UNSIGNED_CHAR
#define QUAFF_BYTES_CONST_VOID
