/* What wide text needs in any scripting language. */
#include <wchar.h>

SWIGINTERN size_t SWIG_wcsnlen(const wchar_t *text, size_t size) {
  const wchar_t *end = wmemchr(text, 0, size);
  return end ? (size_t)(end - text) : size;
}

SWIGINTERN wchar_t *Quaff_CopyWideString(const wchar_t *text) {
  wchar_t *copy = text ? QUAFF_NEW_ARRAY(wchar_t, wcslen(text) + 1) : NULL;
  return copy ? wcscpy(copy, text) : NULL;
}
