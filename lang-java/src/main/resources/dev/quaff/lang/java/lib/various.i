/* Typemaps to %apply to pointers to characters. */
%include <java/string_arrays.swg>

/* An array of strings that ends in a null, as String[]. */
%proxy_value("jobjectArray", "String[]", char **STRING_ARRAY)
%typemap(in, fragment="quaff_string_arrays") char **STRING_ARRAY "if ($input && !($1 = ($1_ltype)Quaff_CopyStrings(jenv, $input))) SWIG_fail;"
%typemap(freearg) char **STRING_ARRAY "Quaff_FreeStrings((char **)$1);"
%typemap(out, fragment="quaff_string_arrays") char **STRING_ARRAY "if ($1) $result = Quaff_NewStrings(jenv, (const char *const *)$1);"

/* An output string, as the first element of a String[]. */
%proxy_value("jobjectArray", "String[]", char **STRING_OUT)
%typemap(in) char **STRING_OUT ($*1_ltype temp = 0) %{
  if (!$input) SWIG_exception_fail(SWIG_JavaNullPointerException, "array null");
  if (QUAFF_JNI->GetArrayLength(jenv, $input) == 0) SWIG_exception_fail(SWIG_IndexError, "Array must contain at least 1 element");
  $1 = &temp;
%}
%typemap(argout) char **STRING_OUT {
  jstring string = *$1 ? QUAFF_NEW_STRING(*$1, strlen(*$1)) : NULL;
  if (*$1 && !string) SWIG_fail;
  QUAFF_JNI->SetObjectArrayElement(jenv, $input, 0, string);
}

/* A buffer as byte[]. What the function writes is copied back. */
%proxy_value("jbyteArray", "byte[]", char *BYTE)
%typemap(in) char *BYTE "if ($input && !($1 = ($1_ltype)QUAFF_JNI->GetByteArrayElements(jenv, $input, NULL))) SWIG_fail;"
%typemap(argout) char *BYTE ""
%typemap(freearg) char *BYTE "if ($1) QUAFF_JNI->ReleaseByteArrayElements(jenv, $input, (jbyte *)$1, 0);"

/* A buffer as a direct ByteBuffer, without a copy. */
%proxy_value("jobject", "java.nio.ByteBuffer", unsigned char *NIOBUFFER)
%typemap(in) unsigned char *NIOBUFFER %{
  if ($input && !($1 = ($1_ltype)QUAFF_JNI->GetDirectBufferAddress(jenv, $input))) {
    SWIG_exception_fail(SWIG_ValueError, "the buffer must be allocated with ByteBuffer.allocateDirect");
  }
%}
%typemap(freearg) unsigned char *NIOBUFFER ""
