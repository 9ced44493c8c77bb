/* The C# side of each kind of conversion, as proxy/proxy.swg describes them. */
%define %proxy_class_of(TYPE...) "$typemap(cstype, TYPE)" %enddef
#define %proxy_modifiers %csmethodmodifiers

/* The code that makes a call and converts its result, for methods and for properties. */
%define %csharp_result(CODE, PATTERN...)
%typemap(csout, excode=SWIGEXCODE) PATTERN CODE
%typemap(csvarout, excode=SWIGEXCODE2) PATTERN "get {\n" CODE "\n}"
%typemap(csvarin, excode=SWIGEXCODE2) PATTERN "set {\n$imcall;$excode\n}"
%enddef

%define %proxy_value(C, PROXY, PATTERN...)
%typemap(ctype) PATTERN C
%typemap(imtype) PATTERN PROXY
%typemap(cstype) PATTERN PROXY
%typemap(csin) PATTERN "$csinput"
%csharp_result("PROXY ret = $imcall;$excode\nreturn ret;", PATTERN)
%typemap(csdirectorin) PATTERN "$iminput"
%typemap(csdirectorout) PATTERN "$cscall"
%enddef

/* A value that the marshaller must be told about. */
%define %csharp_marshalled(PROXY, HOW, PATTERN...)
%typemap(imtype,
    inattributes="[global::System.Runtime.InteropServices.MarshalAs(global::System.Runtime.InteropServices.UnmanagedType.HOW)]",
    outattributes="[return: global::System.Runtime.InteropServices.MarshalAs(global::System.Runtime.InteropServices.UnmanagedType.HOW)]",
    directorinattributes="[global::System.Runtime.InteropServices.MarshalAs(global::System.Runtime.InteropServices.UnmanagedType.HOW)]",
    directoroutattributes="[return: global::System.Runtime.InteropServices.MarshalAs(global::System.Runtime.InteropServices.UnmanagedType.HOW)]")
    PATTERN PROXY
%enddef

#define %proxy_string(PATTERN...) %proxy_value("char *", "string", PATTERN)

%define %proxy_wide(PATTERN...)
%proxy_value("unsigned short *", "string", PATTERN)
%csharp_marshalled("string", LPWStr, PATTERN)
%enddef

%define %proxy_input(CLASS, GET, PATTERN...)
%typemap(csin) PATTERN "CLASS.GET($csinput)"
%enddef

%define %csharp_output(CLASS, OWNS, KEEP, PATTERN...)
%csharp_result("global::System.IntPtr cPtr = $imcall;$excode
  if (cPtr == global::System.IntPtr.Zero) return null;
  CLASS ret = new CLASS(cPtr, OWNS);KEEP
  return ret;", PATTERN)
%enddef

%define %proxy_object(CLASS, GET, OWNS, KEEP, PATTERN...)
%typemap(ctype) PATTERN "void *"
%typemap(imtype, out="global::System.IntPtr") PATTERN "global::System.Runtime.InteropServices.HandleRef"
%typemap(cstype) PATTERN CLASS
%proxy_input(CLASS, GET, PATTERN)
%csharp_output(CLASS, OWNS, KEEP, PATTERN)
%enddef

%define %proxy_lent(CLASS, OWNS, HOLD, PATTERN...)
%typemap(csdirectorin) PATTERN "($iminput == global::System.IntPtr.Zero) ? null : new CLASS($iminput, OWNS)"
#if HOLD
%typemap(csdirectorout) PATTERN "CLASS.getCPtr($imclassname.SWIGCallbacks.Hold($cscall)).Handle"
#else
%typemap(csdirectorout) PATTERN "CLASS.getCPtr($cscall).Handle"
#endif
%enddef

%define %proxy_lent_over(CLASS, PATTERN...)
%proxy_lent(CLASS, "true", 0, PATTERN)
%typemap(csdirectorout) PATTERN "CLASS.swigRelease($cscall).Handle"
%enddef

%define %proxy_member(PATTERN...)
%proxy_string(PATTERN)
%typemap(cstype) PATTERN "$csclassname"
%typemap(csin) PATTERN "$csclassname.getCMemberPtr($csinput)"
%csharp_result("string cPtr = $imcall;$excode\nreturn (cPtr == null) ? null : new $csclassname(cPtr, $owner);", PATTERN)
%typemap(csdirectorin) PATTERN "($iminput == null) ? null : new $csclassname($iminput, false)"
%typemap(csdirectorout) PATTERN "$csclassname.getCMemberPtr($cscall)"
%enddef
