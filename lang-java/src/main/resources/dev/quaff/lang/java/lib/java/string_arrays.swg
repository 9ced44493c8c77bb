/* Arrays of C strings that end in a null. */
%fragment("quaff_string_arrays", "runtime") %{
SWIGINTERN void Quaff_FreeStrings(char **strings) {
  char **at;
  for (at = strings; at && *at; ++at) free(*at);
  free(strings);
}

/* A failure gives null, and leaves an exception. */
SWIGINTERN char **Quaff_CopyStrings(JNIEnv *jenv, jobjectArray array) {
  jsize at, size = QUAFF_JNI->GetArrayLength(jenv, array);
  char **strings = (char **)calloc((size_t)size + 1, sizeof *strings);
  int code = strings ? 0 : SWIG_MemoryError;
  for (at = 0; !code && at < size; ++at) {
    jstring string = (jstring)QUAFF_JNI->GetObjectArrayElement(jenv, array, at);
    code = !string ? SWIG_NullReferenceError : (strings[at] = QUAFF_READ_STRING(string)) ? 0 : SWIG_MemoryError;
    QUAFF_JNI->DeleteLocalRef(jenv, string);
  }
  if (!code) return strings;
  Quaff_FreeStrings(strings);
  QUAFF_RAISE(code, code == SWIG_MemoryError ? "there is no room for the strings" : "one of the strings is null");
  return NULL;
}

SWIGINTERN jobjectArray Quaff_NewStrings(JNIEnv *jenv, const char *const *strings) {
  jsize at, size = 0;
  jobjectArray array;
  while (strings[size]) ++size;
  array = QUAFF_JNI->NewObjectArray(jenv, size, QUAFF_JNI->FindClass(jenv, "java/lang/String"), NULL);
  for (at = 0; array && at < size; ++at) {
    jstring string = QUAFF_NEW_STRING(strings[at], strlen(strings[at]));
    if (!string) return NULL;
    QUAFF_JNI->SetObjectArrayElement(jenv, array, at, string);
    QUAFF_JNI->DeleteLocalRef(jenv, string);
  }
  return array;
}
%}
