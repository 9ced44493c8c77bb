/* Wide strings over JNI. */

SWIGINTERN wchar_t *Quaff_CopyJavaWide(JNIEnv *jenv, jstring string, size_t *size) {
  size_t count = (size_t)QUAFF_JNI->GetStringLength(jenv, string);
  const jchar *units = QUAFF_JNI->GetStringChars(jenv, string, NULL);
  wchar_t *text = units ? Quaff_NewWide((const uint16_t *)units, count, size) : NULL;
  if (units) QUAFF_JNI->ReleaseStringChars(jenv, string, units);
  return text;
}

SWIGINTERN jstring Quaff_NewJavaWide(JNIEnv *jenv, const wchar_t *text, size_t size) {
  uint16_t *units = size <= INT_MAX / 2 ? (uint16_t *)calloc(2 * size + 1, sizeof *units) : NULL;
  jstring string;
  if (!units) return Quaff_NoRoomForString(jenv);
  size = Quaff_WideToUtf16(text, size, units);
  string = QUAFF_JNI->NewString(jenv, (const jchar *)units, (jsize)size);
  free(units);
  return string;
}

#define QUAFF_COPY_WIDE(input, size) Quaff_CopyJavaWide(jenv, input, size)
#define QUAFF_NEW_WIDE(text, size) Quaff_NewJavaWide(jenv, text, size)
#define QUAFF_TAKE_WIDE QUAFF_COPY_WIDE
#define QUAFF_LEND_WIDE QUAFF_NEW_WIDE
