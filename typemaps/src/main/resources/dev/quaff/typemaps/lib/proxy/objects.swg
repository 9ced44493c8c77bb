/* Objects, pointers, references and arrays. Each crosses as a handle. */

%proxy_object("$&proxyclass", getCPtr, "true", "$keepalive", SWIGTYPE)
%proxy_object("$proxyclass", getCPtr, "$owner", "$keepalive", SWIGTYPE *, SWIGTYPE &, SWIGTYPE [])
%proxy_object("$proxyclass", swigRelease, "$owner", "$keepalive", SWIGTYPE &&)
%proxy_object("$*proxyclass", getCPtr, "$owner", "", SWIGTYPE *const &)
%proxy_lent("$&proxyclass", "true", 1, SWIGTYPE)
%proxy_lent("$proxyclass", "false", 0, SWIGTYPE *, SWIGTYPE &, SWIGTYPE &&, SWIGTYPE [])
%proxy_lent("$*proxyclass", "false", 0, SWIGTYPE *const &)

#ifdef __cplusplus
%typemap(in) SWIGTYPE %{
  if (!QUAFF_TO_POINTER($input)) QUAFF_NULL_REFERENCE("$1_type");
  quaff::assign($1, *($&1_ltype)QUAFF_TO_POINTER($input));
%}
%typemap(out) SWIGTYPE "$result = QUAFF_TO_HANDLE(new $1_ltype(quaff::pass($1)));"
#else
%typemap(in) SWIGTYPE %{
  if (!QUAFF_TO_POINTER($input)) QUAFF_NULL_REFERENCE("$1_type");
  memcpy((void *)&$1, (const void *)QUAFF_TO_POINTER($input), sizeof $1);
%}
%typemap(out) SWIGTYPE {
  void *copy = malloc(sizeof $1);
  if (!copy) QUAFF_OUT_OF_MEMORY;
  $result = QUAFF_TO_HANDLE(memcpy(copy, (const void *)&$1, sizeof $1));
}
#endif

%typemap(in) SWIGTYPE *, SWIGTYPE [] "$1 = ($1_ltype)QUAFF_TO_POINTER($input);"
%typemap(in) SWIGTYPE &, SWIGTYPE && %{
  $1 = ($1_ltype)QUAFF_TO_POINTER($input);
  if (!$1) QUAFF_NULL_REFERENCE("$1_type");
%}
%typemap(freearg, match="in") SWIGTYPE && "quaff::destroy_if($1, std::integral_constant<bool, $hasproxy>());"
%typemap(in) SWIGTYPE *const & ($*1_ltype temp = 0) %{
  temp = ($*1_ltype)QUAFF_TO_POINTER($input);
  $1 = ($1_ltype)&temp;
%}
%typemap(out) SWIGTYPE *, SWIGTYPE &, SWIGTYPE &&, SWIGTYPE [] "$result = QUAFF_TO_HANDLE($1);"
%typemap(out) SWIGTYPE *const & "$result = QUAFF_TO_HANDLE(*$1);"

#ifdef __cplusplus
%typemap(directorin) SWIGTYPE "$input = QUAFF_TO_HANDLE(new $1_ltype(quaff::pass($1)));"
%typemap(directorin) SWIGTYPE *, SWIGTYPE [], SWIGTYPE *const & "$input = QUAFF_TO_HANDLE($1);"
%typemap(directorin) SWIGTYPE &, SWIGTYPE && "$input = QUAFF_TO_HANDLE(quaff::address($1));"
%typemap(directorout) SWIGTYPE %{
  quaff_upcall.holds_result();
  if (!QUAFF_TO_POINTER($input)) QUAFF_NULL_REFERENCE("the overrider's result for $1_type");
  quaff::assign($result, *($&1_ltype)QUAFF_TO_POINTER($input));
%}
%typemap(directorout, warning=SWIGWARN_TYPEMAP_DIRECTOROUT_PTR_MSG) SWIGTYPE *, SWIGTYPE [] "$result = ($1_ltype)QUAFF_TO_POINTER($input);"
%typemap(directorout, warning=SWIGWARN_TYPEMAP_DIRECTOROUT_PTR_MSG) SWIGTYPE &, SWIGTYPE && %{
  if (!QUAFF_TO_POINTER($input)) QUAFF_NULL_REFERENCE("the overrider's result for $1_type");
  $result = ($1_ltype)QUAFF_TO_POINTER($input);
%}
%typemap(directorout, warning=SWIGWARN_TYPEMAP_DIRECTOROUT_PTR_MSG) SWIGTYPE *const & %{
  static thread_local $*1_ltype quaff_kept;
  quaff_kept = ($*1_ltype)QUAFF_TO_POINTER($input);
  $result = &quaff_kept;
%}

%typemap(throws) SWIGTYPE, SWIGTYPE &, SWIGTYPE &&, SWIGTYPE *, SWIGTYPE [] %{
  SWIG_exception_fail(SWIG_RuntimeError, "C++ $1_type exception thrown");
%}
%typemap(throws) (...) "SWIG_exception_fail(SWIG_RuntimeError, \"unknown exception\");"
%typemap(throws) Swig::DirectorException "throw;"
#endif
