/* std::wstring as string. */
%include <wchar.i>
%fragment("<string>");

%define %go_read_wide(TARGET)
  {
    quaff::Text<wchar_t> quaff_text;
    if (!(quaff_text.chars = Quaff_ReadWide($input, &quaff_text.size))) QUAFF_OUT_OF_MEMORY;
    (&TARGET)->assign(quaff_text.chars, quaff_text.size);
  }
%enddef

namespace std {
%naturalvar wstring;
class wstring;
%go_string(wstring, const wstring &)
%typemap(in, noblock=1, fragment="quaff_wide") wstring { %go_read_wide($1) }
%typemap(in, noblock=1, fragment="quaff_wide") const wstring & ($*1_ltype temp) { %go_read_wide(temp) $1 = &temp; }
%typemap(out, fragment="quaff_wide") wstring "$result = Quaff_AllocateWide((&$1)->data(), (&$1)->size());"
%typemap(out, fragment="quaff_wide") const wstring & "$result = Quaff_AllocateWide($1->data(), $1->size());"
%typemap(directorin, fragment="quaff_wide") wstring, const wstring & "$input = Quaff_AllocateWide($1.data(), $1.size());"
%typemap(directorout, noblock=1, fragment="quaff_wide") wstring { %go_read_wide($result) }
%typemap(directorout, noblock=1, fragment="quaff_wide") const wstring & {
  static thread_local $*1_ltype quaff_kept;
  %go_read_wide(quaff_kept) $result = &quaff_kept;
}
}
