/* Wide C strings as the values of variables. */
%typemap(newfree) wchar_t * "QUAFF_DELETE_ARRAY($1);"

%define %proxy_store_wide(FREE)
  wchar_t *copy = $input ? QUAFF_NEW_ARRAY(wchar_t, wcslen($input) + 1) : 0;
  FREE
  $1 = copy ? wcscpy(copy, $input) : 0;
%enddef
%typemap(memberin) wchar_t * { %proxy_store_wide(QUAFF_DELETE_ARRAY($1);) }
%typemap(memberin, warning=SWIGWARN_TYPEMAP_WCHARLEAK_MSG) const wchar_t * { %proxy_store_wide() }
