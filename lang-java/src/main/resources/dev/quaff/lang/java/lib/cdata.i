/* cdata(pointer, size) gives memory as byte[], and memmove(pointer, bytes) writes to it. */
%proxy_value("jbyteArray", "byte[]", SWIGCDATA)
%typemap(out) SWIGCDATA %{
  $result = QUAFF_JNI->NewByteArray(jenv, (jsize)$1.len);
  if ($result) QUAFF_JNI->SetByteArrayRegion(jenv, $result, 0, (jsize)$1.len, (const jbyte *)$1.data);
%}
%apply (char *STRING, size_t LENGTH) { (const void *indata, int inlen) };
%include <cdata_functions.swg>
