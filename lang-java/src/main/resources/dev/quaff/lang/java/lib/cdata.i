/* cdata(pointer, size) gives memory as byte[], and memmove(pointer, bytes) writes to it. */
%proxy_value("jbyteArray", "byte[]", SWIGCDATA)
%typemap(out) SWIGCDATA %{
  $result = QUAFF_JNI->NewByteArray(jenv, (jsize)$1.len);
  if ($result) QUAFF_JNI->SetByteArrayRegion(jenv, $result, 0, (jsize)$1.len, (const jbyte *)$1.data);
%}
%apply (const void *BYTES, size_t LENGTH) { (const void *indata, int inlen), (const void *indata, size_t inlen) };
#if QUAFF_SWIG_RELEASE >= 0x040200
#define %quaff_cdata_count size_t
#endif
%include <cdata_functions.swg>
