/* std::string as string. A pointer or a reference that is not constant is a *string. */
%fragment("<string>");

namespace std {
%naturalvar string;
class string;

%go_string(string, const string &)
/* Appending is quicker than assigning, which allows for overlap. */
%typemap(in) string "(&$1)->clear();\nif ($input.n) (&$1)->append($input.p, (size_t)$input.n);"
%typemap(in) const string & ($*1_ltype temp) "$1 = $input.n ? &temp.append($input.p, (size_t)$input.n) : &temp;"
%typemap(out) string "$result = Swig_AllocateString((&$1)->data(), (&$1)->size());"
%typemap(out) const string & "$result = Swig_AllocateString($1->data(), $1->size());"
%typemap(directorin) string, const string & "$input = Swig_AllocateString($1.data(), $1.size());"
%typemap(directorout) string "(&$result)->assign($input.p, (size_t)$input.n);"
%typemap(directorout) const string & %{
  static thread_local $*1_ltype quaff_kept;
  $result = &quaff_kept.assign($input.p, (size_t)$input.n);
%}
%typemap(throws) string, const string & "SWIG_exception_fail(SWIG_RuntimeError, $1.c_str());"

/* cgo allows no pointer to a Go string, so the one that crosses has its bytes on C's heap. */
%typemap(gotype) string *, string & "*string"
%typemap(goin, gotype="*string") string *, string & %{
  if $input != nil {
    held := swigMallocString(*$input)
    $result = &held
    defer func() { *$input = swigCopyString(held) }()
  }
%}
%typemap(in) string * ($*1_ltype temp) "if ($input) $1 = &temp.assign($input->p, (size_t)$input->n);"
%typemap(in) string & ($*1_ltype temp) %{
  if (!$input) QUAFF_NULL_REFERENCE("$1_type");
  $1 = &temp.assign($input->p, (size_t)$input->n);
%}
%typemap(argout) string *, string & %{
  if ($input) {
    Quaff_FreeOwn($input->p);
    *$input = Swig_AllocateString($1->data(), $1->size());
  }
%}

/* A result is a pointer to a copy. */
%typemap(out) string *, string & "if ($1 && ($result = (_gostring_ *)Quaff_AllocateOwn(sizeof *$result))) *$result = Swig_AllocateString($1->data(), $1->size());"
%typemap(goout, gotype="*string") string *, string & %{
  if $input != nil {
    held := swigCopyString(*$input)
    C.free(unsafe.Pointer($input))
    $result = &held
  }
%}

%typemap(directorin) string & (_gostring_ view) "view.p = &$1[0];\nview.n = (intgo)$1.size();\n$input = &view;"
%typemap(directorin) string * (_gostring_ view) "if ($1) {\nview.p = (char *)$1->data();\nview.n = (intgo)$1->size();\n$input = &view;\n}"
%typemap(godirectorin, gotype="*string") string *, string & %{
  if $input != nil {
    held := string([]byte(*$input))
    $result = &held
    defer func() { *$input = swigMallocString(held) }()
  }
%}
%typemap(directorargout) string & "$1.assign($input->p, (size_t)$input->n);\nQuaff_FreeOwn($input->p);"
%typemap(directorargout) string * "if ($1) {\n$1->assign($input->p, (size_t)$input->n);\nQuaff_FreeOwn($input->p);\n}"
%typemap(directorargout) const string * "if ($1) Quaff_FreeOwn($input->p);"

/* No Go memory can outlive the call, so an overrider's result is kept here. */
%typemap(godirectorout, gotype="*string") string *, string & %{
  if $input != nil {
    $result = (*string)(C.calloc(1, C.size_t(unsafe.Sizeof(""))))
    *$result = swigMallocString(*$input)
  }
%}
%typemap(directorout) string *, string & %{
  static thread_local $*1_ltype quaff_kept;
  if ($input) {
    $result = &quaff_kept.assign($input->p, (size_t)$input->n);
    Quaff_FreeOwn($input->p);
    Quaff_FreeOwn($input);
  } else if (std::is_reference< $1_type >::value) {
    QUAFF_NULL_REFERENCE("the overrider's result for $1_type");
  }
%}

%apply string & { string && };

/* These would otherwise be found for a constant reference too. */
%typemap(goin) const string & ""
%typemap(argout) const string & ""
%typemap(directorargout) const string & ""
%typemap(godirectorout) const string & ""
}
