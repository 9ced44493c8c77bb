/* Typemaps for a C++ string class. KIND is STRING or WIDE, as in proxy/strings.swg. */

%define %proxy_read_text(TARGET, CHAR, READ, NULL_MESSAGE)
  if (!$input) SWIG_exception_fail(QUAFF_CODE_null_argument, NULL_MESSAGE);
  {
    quaff::Text<CHAR> quaff_text;
    if (!(quaff_text.chars = READ($input, &quaff_text.size))) QUAFF_OUT_OF_MEMORY;
    (&TARGET)->assign(quaff_text.chars, quaff_text.size);
  }
%enddef

%define %proxy_string_class(TYPE, CHAR, KIND, FRAGMENT, NULL_MESSAGE)
%naturalvar TYPE;
class TYPE;
%typemap(typecheck) TYPE, const TYPE & ""
%typemap(in, noblock=1, fragment=FRAGMENT) TYPE { %proxy_read_text($1, CHAR, QUAFF_COPY_##KIND, NULL_MESSAGE) }
%typemap(in, noblock=1, fragment=FRAGMENT) const TYPE & ($*1_ltype temp) {
  %proxy_read_text(temp, CHAR, QUAFF_COPY_##KIND, NULL_MESSAGE)
  $1 = &temp;
}
%typemap(out, noblock=1, fragment=FRAGMENT) TYPE { $result = QUAFF_NEW_##KIND((&$1)->c_str(), (&$1)->size()); }
%typemap(out, noblock=1, fragment=FRAGMENT) const TYPE & { $result = QUAFF_NEW_##KIND($1->c_str(), $1->size()); }
%typemap(directorin, noblock=1, fragment=FRAGMENT) TYPE, const TYPE & { $input = QUAFF_LEND_##KIND($1.c_str(), $1.size()); }
%typemap(directorout, noblock=1, fragment=FRAGMENT) TYPE { %proxy_read_text($result, CHAR, QUAFF_TAKE_##KIND, NULL_MESSAGE) }
%typemap(directorout, noblock=1, fragment=FRAGMENT) const TYPE & {
  static thread_local $*1_ltype quaff_kept;
  %proxy_read_text(quaff_kept, CHAR, QUAFF_TAKE_##KIND, NULL_MESSAGE)
  $result = &quaff_kept;
}
%enddef
