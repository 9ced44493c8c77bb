/* A view that is stored would outlive the caller's string, so it gets a copy that is never freed. */
%define %quaff_stored_view(TYPE...)
%typemap(memberin, warning="451:setting this view leaks a copy of the string") TYPE
  "$1 = $1_ltype(Quaff_CopyChars(($input).data(), ($input).size()), ($input).size());"
%typemap(varin, readonly=1) TYPE ""
%enddef
