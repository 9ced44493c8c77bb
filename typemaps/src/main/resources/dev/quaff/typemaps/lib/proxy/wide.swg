/* Wide C strings. */
%proxy_wide(wchar_t *)
%typemap(typecheck) wchar_t, wchar_t * ""

%typemap(in, fragment="quaff_wide") wchar_t * "if ($input && !($1 = ($1_ltype)QUAFF_COPY_WIDE($input, NULL))) QUAFF_OUT_OF_MEMORY;"
%typemap(freearg, match="in") wchar_t * "Quaff_FreeOwn($1);"
%typemap(out, fragment="quaff_wide") wchar_t * "if ($1) $result = QUAFF_NEW_WIDE($1, wcslen($1));"
%include <proxy/stored_wide.swg>

#ifdef __cplusplus
%fragment("quaff_wide_message", "runtime", fragment="quaff_unicode") %{
namespace quaff {
/* Wide text as UTF-8. */
SWIGINTERN std::string narrow(const wchar_t *text, size_t size) {
  std::unique_ptr<uint16_t[]> units(new uint16_t[2 * size + 1]);
  size_t count = Quaff_WideToUtf16(text, size, units.get());
  std::string bytes(3 * count + 1, 0);
  bytes.resize(Quaff_Utf16ToUtf8(units.get(), count, &bytes[0]));
  return bytes;
}
}
%}
%typemap(directorin, fragment="quaff_wide") wchar_t * "if ($1) $input = QUAFF_LEND_WIDE($1, wcslen($1));"
%typemap(directorout, fragment="quaff_wide") wchar_t * %{
  static thread_local quaff::Text<wchar_t> quaff_kept;
  Quaff_FreeOwn(quaff_kept.chars);
  $result = quaff_kept.chars = $input ? QUAFF_TAKE_WIDE($input, &quaff_kept.size) : 0;
%}
%typemap(throws, fragment="quaff_wide_message") wchar_t * "SWIG_exception_fail(SWIG_RuntimeError, quaff::narrow($1, wcslen($1)).c_str());"
#endif
