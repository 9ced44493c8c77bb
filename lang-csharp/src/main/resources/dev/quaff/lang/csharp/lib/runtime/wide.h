/* Wide strings over P/Invoke, which has them as UTF-16 whatever the size of wchar_t. */

SWIGINTERN wchar_t *Quaff_CopyWideArgument(const void *input, size_t *size) {
  const uint16_t *units = (const uint16_t *)input;
  size_t count = 0;
  while (units[count]) ++count;
  return Quaff_NewWide(units, count, size);
}

SWIGINTERN wchar_t *Quaff_TakeWide(const void *input, size_t *size) {
  wchar_t *copy = Quaff_CopyWideArgument(input, size);
  Quaff_FreeShared((void *)input);
  return copy;
}

SWIGINTERN uint16_t *Quaff_NewSharedWide(const wchar_t *text, size_t size) {
  uint16_t *units = (uint16_t *)Quaff_AllocateShared((2 * size + 1) * sizeof *units);
  if (units) {
    units[Quaff_WideToUtf16(text, size, units)] = 0;
  } else {
    SWIG_CSharpSetPendingException(SWIG_MemoryError, "there is no room for a string");
  }
  return units;
}

#define QUAFF_COPY_WIDE Quaff_CopyWideArgument
#define QUAFF_TAKE_WIDE Quaff_TakeWide
#define QUAFF_NEW_WIDE Quaff_NewSharedWide
#define QUAFF_LEND_WIDE(text, size) quaff_upcall.lend(Quaff_NewSharedWide(text, size))
