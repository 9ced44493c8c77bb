/* wchar_t as rune, and wchar_t * as string. */
%fragment("quaff_wide", "runtime", fragment="quaff_unicode") %{
/* A terminated copy from malloc, or null. */
SWIGINTERN wchar_t *Quaff_ReadWide(_gostring_ text, size_t *size) {
  uint16_t *units = (uint16_t *)calloc((size_t)text.n + 1, sizeof *units);
  wchar_t *wide = units ? Quaff_NewWide(units, Quaff_Utf8ToUtf16(text.p, (size_t)text.n, units), size) : NULL;
  free(units);
  return wide;
}

SWIGINTERN _gostring_ Quaff_AllocateWide(const wchar_t *wide, size_t size) {
  uint16_t *units = (uint16_t *)calloc(2 * size + 1, sizeof *units);
  _gostring_ text;
  text.p = units ? (char *)malloc(6 * size + 1) : NULL;
  text.n = text.p ? (intgo)Quaff_Utf16ToUtf8(units, Quaff_WideToUtf16(wide, size, units), text.p) : 0;
  if (!text.p) Quaff_FileError("there is no room for a string", 0);
  free(units);
  return text;
}
%}

%go_number(wchar_t, int32_t, rune, %proxy_checked)
%go_string(wchar_t *)
%typemap(in, fragment="quaff_wide") wchar_t * "if (!($1 = ($1_ltype)Quaff_ReadWide($input, NULL))) QUAFF_OUT_OF_MEMORY;"
%typemap(freearg, match="in") wchar_t * "free((void *)$1);"
%typemap(out, fragment="quaff_wide") wchar_t * "$result = Quaff_AllocateWide($1, $1 ? wcslen($1) : 0);"
%typemap(directorin, fragment="quaff_wide") wchar_t * "$input = Quaff_AllocateWide($1, $1 ? wcslen($1) : 0);"
%typemap(directorout, fragment="quaff_wide") wchar_t * %{
  static thread_local quaff::Text<wchar_t> quaff_kept;
  free(quaff_kept.chars);
  $result = quaff_kept.chars = Quaff_ReadWide($input, NULL);
%}
%include <proxy/stored_wide.swg>
