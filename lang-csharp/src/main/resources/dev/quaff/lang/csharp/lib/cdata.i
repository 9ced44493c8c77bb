/* cdata(pointer, size) and memmove(pointer, data, size), with opaque pointers. From SWIG 4.3 on, the data is a byte[]. */
#if QUAFF_SWIG_RELEASE >= 0x040200
#define %quaff_cdata_count size_t
#endif
#if QUAFF_SWIG_RELEASE >= 0x040300
%typemap(ctype) SWIGCDATA "void *"
%typemap(imtype) SWIGCDATA "global::System.IntPtr"
%typemap(cstype) SWIGCDATA "byte[]"
%typemap(out, fragment="quaff_counted") SWIGCDATA "$result = Quaff_NewCounted($1.data, $1.len);"
%csharp_result("global::System.IntPtr ret = $imcall;$excode\nreturn $imclassname.SWIGCounted.Take(ret);", SWIGCDATA)
%apply (const void *BYTES, size_t LENGTH) { (const void *indata, size_t inlen) };
#endif
%include <cdata_functions.swg>
