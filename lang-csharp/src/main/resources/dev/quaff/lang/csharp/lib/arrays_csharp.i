/* C# arrays as arguments. The marshaller passes INPUT[], OUTPUT[] and INOUT[]. FIXED[] pins the array,
   and needs a method that %csmethodmodifiers makes unsafe. */

%define %csharp_array(TYPE, PROXY, PATTERN...)
%typemap(ctype) PATTERN "TYPE *"
%typemap(cstype) PATTERN "PROXY[]"
%typemap(in) PATTERN "$1 = ($1_ltype)$input;"
%typemap(freearg) PATTERN ""
%typemap(argout) PATTERN ""
%enddef

%define %csharp_marshalled_array(TYPE, PROXY, DIRECTIONS, SUBTYPE, PATTERN...)
%csharp_array(TYPE, PROXY, PATTERN)
%typemap(imtype, inattributes="[DIRECTIONS, global::System.Runtime.InteropServices.MarshalAs(global::System.Runtime.InteropServices.UnmanagedType.LPArray##SUBTYPE)]") PATTERN "PROXY[]"
%typemap(csin) PATTERN "$csinput"
%enddef

%define %csharp_arrays(TYPE, PROXY, SUBTYPE)
%csharp_marshalled_array(TYPE, PROXY, "global::System.Runtime.InteropServices.In", SUBTYPE, TYPE INPUT[])
%csharp_marshalled_array(TYPE, PROXY, "global::System.Runtime.InteropServices.Out", SUBTYPE, TYPE OUTPUT[])
%csharp_marshalled_array(TYPE, PROXY, "global::System.Runtime.InteropServices.In, global::System.Runtime.InteropServices.Out", SUBTYPE, TYPE INOUT[])
%enddef

#define CSHARP_ARRAYS(TYPE, PROXY) %csharp_arrays(TYPE, PROXY, "")

%define CSHARP_ARRAYS_FIXED(TYPE, PROXY)
%csharp_array(TYPE, PROXY, TYPE FIXED[])
%typemap(imtype) TYPE FIXED[] "global::System.IntPtr"
%typemap(csin, pre="fixed (PROXY *swig_ptrTo_$csinput = $csinput) {", terminator="}") TYPE FIXED[] "(global::System.IntPtr)swig_ptrTo_$csinput"
%enddef

%define %csharp_all_arrays(TYPE, PROXY)
CSHARP_ARRAYS(TYPE, PROXY)
CSHARP_ARRAYS_FIXED(TYPE, PROXY)
%enddef

/* The size of a long differs between machines, and the elements are not converted. */
%define %csharp_long_arrays(TYPE, PROXY, BYTES)
%csharp_all_arrays(TYPE, PROXY)
%typemap(in) TYPE INPUT[], TYPE OUTPUT[], TYPE INOUT[], TYPE FIXED[] %{
  if (sizeof *$1 != BYTES) SWIG_exception_fail(SWIG_TypeError, "the elements of $1_type do not have BYTES bytes here; SWIGWORDSIZE64 says that they have 8");
  $1 = ($1_ltype)$input;
%}
%enddef

%csharp_arrays(bool, bool, ", ArraySubType=global::System.Runtime.InteropServices.UnmanagedType.I1")
CSHARP_ARRAYS_FIXED(bool, bool)
%csharp_all_arrays(signed char, sbyte)
%csharp_all_arrays(unsigned char, byte)
%csharp_all_arrays(short, short)
%csharp_all_arrays(unsigned short, ushort)
%csharp_all_arrays(int, int)
%csharp_all_arrays(unsigned int, uint)
%csharp_all_arrays(long long, long)
%csharp_all_arrays(unsigned long long, ulong)
%csharp_all_arrays(float, float)
%csharp_all_arrays(double, double)
#ifdef SWIGWORDSIZE64
%csharp_long_arrays(long, long, 8)
%csharp_long_arrays(unsigned long, ulong, 8)
#else
%csharp_long_arrays(long, int, 4)
%csharp_long_arrays(unsigned long, uint, 4)
#endif
