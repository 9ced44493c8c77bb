/* Converts between UTF-16 and the encodings of C. What is not valid becomes U+FFFD. */
#include <stdint.h>
#include <wchar.h>

/* Reads the character at *at, and steps over it. */
SWIGINTERNINLINE uint32_t Quaff_NextUtf16(const uint16_t *units, size_t count, size_t *at) {
  uint32_t first = units[(*at)++];
  if (first < 0xD800 || first > 0xDFFF) return first;
  if (first > 0xDBFF || *at == count || (units[*at] & 0xFC00) != 0xDC00) return 0xFFFD;
  return 0x10000 + ((first & 0x3FF) << 10) + (units[(*at)++] & 0x3FF);
}

SWIGINTERNINLINE uint32_t Quaff_NextUtf8(const unsigned char *bytes, size_t size, size_t *at) {
  static const uint32_t least[] = {0, 0x80, 0x800, 0x10000};
  uint32_t code = bytes[(*at)++];
  int more = code >= 0xF0 ? 3 : code >= 0xE0 ? 2 : 1, left;
  if (code < 0x80) return code;
  if (code < 0xC0 || code > 0xF4) return 0xFFFD;
  code &= 0x3Fu >> more;
  for (left = more; left > 0; --left) {
    if (*at == size || (bytes[*at] & 0xC0) != 0x80) return 0xFFFD;
    code = code << 6 | (bytes[(*at)++] & 0x3Fu);
  }
  return code < least[more] || code > 0x10FFFF || (code >= 0xD800 && code <= 0xDFFF) ? 0xFFFD : code;
}

SWIGINTERNINLINE uint16_t *Quaff_PutUtf16(uint16_t *out, uint32_t code) {
  if (code > 0x10FFFF) code = 0xFFFD;
  if (code >= 0x10000) {
    *out++ = (uint16_t)(0xD800 + ((code - 0x10000) >> 10));
    code = 0xDC00 + (code & 0x3FF);
  }
  *out++ = (uint16_t)code;
  return out;
}

/* Each of these gives the length that it wrote. The output needs room for three bytes for a unit, */
SWIGINTERN size_t Quaff_Utf16ToUtf8(const uint16_t *units, size_t count, char *out) {
  size_t at = 0, size = 0;
  for (; at < count && units[at] < 0x80; ++at) out[size++] = (char)units[at];
  while (at < count) {
    uint32_t code = Quaff_NextUtf16(units, count, &at);
    int more = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    out[size++] = (char)(more ? (0xFF80u >> more & 0xFF) | code >> 6 * more : code);
    while (more-- > 0) out[size++] = (char)(0x80 | (code >> 6 * more & 0x3F));
  }
  return size;
}

/* one unit for a byte, */
SWIGINTERN size_t Quaff_Utf8ToUtf16(const char *text, size_t size, uint16_t *out) {
  uint16_t *end = out;
  size_t at = 0;
  for (; at < size && !(text[at] & 0x80); ++at) *end++ = (uint16_t)text[at];
  while (at < size) end = Quaff_PutUtf16(end, Quaff_NextUtf8((const unsigned char *)text, size, &at));
  return (size_t)(end - out);
}

/* one wide character for a unit, */
SWIGINTERN size_t Quaff_Utf16ToWide(const uint16_t *units, size_t count, wchar_t *out) {
  size_t at = 0, size = 0;
  while (at < count) out[size++] = (wchar_t)(sizeof(wchar_t) == 2 ? units[at++] : Quaff_NextUtf16(units, count, &at));
  return size;
}

/* and two units for a wide character. */
SWIGINTERN size_t Quaff_WideToUtf16(const wchar_t *text, size_t size, uint16_t *out) {
  uint16_t *end = out;
  size_t at;
  for (at = 0; at < size; ++at) end = Quaff_PutUtf16(end, (uint32_t)text[at]);
  return (size_t)(end - out);
}

/* A terminated copy from malloc, or null. */
SWIGINTERN wchar_t *Quaff_NewWide(const uint16_t *units, size_t count, size_t *size) {
  wchar_t *text = (wchar_t *)malloc((count + 1) * sizeof(wchar_t));
  if (text) {
    count = Quaff_Utf16ToWide(units, count, text);
    text[count] = 0;
    if (size) *size = count;
  }
  return text;
}
