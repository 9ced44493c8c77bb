/* Text and bytes with their count, which are one argument in Java. */

/* What the function writes to the bytes is copied back. */
%define %java_bytes(PATTERN...)
%proxy_value("jbyteArray", "byte[]", PATTERN)
%typemap(in, cleanup="if ($1) QUAFF_JNI->ReleaseByteArrayElements(jenv, $input, (jbyte *)$1, 0);") PATTERN %{
  $2 = $input ? ($2_ltype)QUAFF_JNI->GetArrayLength(jenv, $input) : 0;
  if ($input && !($1 = ($1_ltype)QUAFF_JNI->GetByteArrayElements(jenv, $input, NULL))) SWIG_fail;
%}
%typemap(argout) PATTERN ""
%typemap(freearg) PATTERN ""
%typemap(directorin) PATTERN %{
  if ($1) {
    if (!($input = jenv->NewByteArray((jsize)$2))) SWIG_fail;
    jenv->SetByteArrayRegion($input, 0, (jsize)$2, (const jbyte *)$1);
  }
%}
/* The bytes may be in read-only memory, which is safe as long as the overrider changes none. */
%typemap(directorargout) PATTERN %{
  if (jbyte *quaff_bytes = $input ? jenv->GetByteArrayElements($input, NULL) : NULL) {
    if (memcmp($1, quaff_bytes, (size_t)$2) != 0) memcpy((void *)$1, quaff_bytes, (size_t)$2);
    jenv->ReleaseByteArrayElements($input, quaff_bytes, JNI_ABORT);
  }
%}
%enddef

/* The text crosses as bytes in UTF-8, so an interface can make it a byte[] and keep the C side. TEXT and COUNT are the
   numbers of the two parameters. */
%define %java_counted_text(TEXT, COUNT, PATTERN...)
%java_types("jbyteArray", "byte[]", "String", PATTERN)
%typemap(javain) PATTERN "($javainput == null) ? null : $javainput.getBytes(java.nio.charset.StandardCharsets.UTF_8)"
%typemap(javadirectorin) PATTERN "($jniinput == null) ? null : new java.lang.String($jniinput, java.nio.charset.StandardCharsets.UTF_8)"
%typemap(in, cleanup="Quaff_FreeOwn(text);") PATTERN (char *text = 0, jsize size = 0) %{
  if ($input) {
    size = QUAFF_JNI->GetArrayLength(jenv, $input);
    if (!(text = (char *)Quaff_AllocateOwn((size_t)size + 1))) QUAFF_OUT_OF_MEMORY;
    QUAFF_JNI->GetByteArrayRegion(jenv, $input, 0, size, (jbyte *)text);
    text[size] = 0;
  }
  $##TEXT = ($##TEXT##_ltype)text;
  $##COUNT = ($##COUNT##_ltype)size;
%}
%typemap(freearg) PATTERN ""
%typemap(directorin) PATTERN %{
  if ($##TEXT) {
    if (!($input = jenv->NewByteArray((jsize)$##COUNT))) SWIG_fail;
    jenv->SetByteArrayRegion($input, 0, (jsize)$##COUNT, (const jbyte *)$##TEXT);
  }
%}
%enddef

%java_bytes((const void *BYTES, size_t LENGTH))
%apply (const void *BYTES, size_t LENGTH) { (void *BYTES, size_t LENGTH) };
#if QUAFF_SWIG_RELEASE >= 0x040300
%java_counted_text(1, 2, (char *STRING, size_t LENGTH))
#else
%java_bytes((char *STRING, size_t LENGTH))
#endif
%apply (char *STRING, size_t LENGTH) { (const char *STRING, size_t LENGTH), (char *STRING, int LENGTH) };
%java_counted_text(2, 1, (size_t LENGTH, char *STRING))
%apply (size_t LENGTH, char *STRING) { (size_t LENGTH, const char *STRING), (int LENGTH, char *STRING), (int LENGTH, const char *STRING) };
