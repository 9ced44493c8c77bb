/* The code typemaps: what every proxy class and every opaque class has. */

%typemap(csclassmodifiers) SWIGTYPE, %proxy_opaque_types "public class"
%typemap(csinterfacemodifiers) SWIGTYPE, %proxy_opaque_types "public interface"
%define %csharp_no_code(METHOD)
%typemap(METHOD) SWIGTYPE, %proxy_opaque_types, enum SWIGTYPE ""
%enddef
%foreach(%csharp_no_code, csbase, cscode, csimports, csinterfaces, csinterfaces_derived)
%typemap(csinterfaces) SWIGTYPE "global::System.IDisposable"
%typemap(csdispose_derived) SWIGTYPE ""

#ifdef SWIG2_CSHARP
%define %csharp_old_imports "using global::System;\nusing global::System.Runtime.InteropServices;" %enddef
%pragma(csharp) imclassimports = %csharp_old_imports
%pragma(csharp) moduleimports = %csharp_old_imports
%typemap(csimports) SWIGTYPE, %proxy_opaque_types %csharp_old_imports
#endif

%define %csharp_handle(CONSTRUCTOR_ACCESS, BASE, STORE, POINTER_ACCESS)
  "private global::System.Runtime.InteropServices.HandleRef swigCPtr;

  CONSTRUCTOR_ACCESS $csclassname(global::System.IntPtr cPtr, bool cMemoryOwn)BASE {
    swigCPtr = new global::System.Runtime.InteropServices.HandleRef(this, cPtr);STORE
  }

  POINTER_ACCESS static global::System.Runtime.InteropServices.HandleRef getCPtr($csclassname obj) {
    return ((object)obj == null) ? new global::System.Runtime.InteropServices.HandleRef(null, global::System.IntPtr.Zero) : obj.swigCPtr;
  }

  "
%enddef

%define %csharp_release(ACCESS, OWNS)
  "ACCESS static global::System.Runtime.InteropServices.HandleRef swigRelease($csclassname obj) {
    global::System.Runtime.InteropServices.HandleRef cPtr = getCPtr(obj);
    if ((object)obj == null) return cPtr;
    if (!obj.OWNS) throw new global::System.ApplicationException(\"Cannot release ownership as memory is not owned\");
    obj.OWNS = false;
    obj.Dispose();
    return cPtr;
  }"
%enddef

%define SWIG_CSBODY_PROXY(CONSTRUCTOR_ACCESS, POINTER_ACCESS, TYPE...)
%typemap(csbody) TYPE "protected bool swigCMemOwn;\n"
  %csharp_handle(CONSTRUCTOR_ACCESS, "", "\nswigCMemOwn = cMemoryOwn;", POINTER_ACCESS)
  %csharp_release(POINTER_ACCESS, swigCMemOwn)
%typemap(csbody_derived) TYPE
  %csharp_handle(CONSTRUCTOR_ACCESS, " : base($imclassname.$csclazznameSWIGUpcast(cPtr), cMemoryOwn)", "", POINTER_ACCESS)
  %csharp_release(POINTER_ACCESS, swigCMemOwn)
%enddef

%define SWIG_CSBODY_TYPEWRAPPER(CONSTRUCTOR_ACCESS, DEFAULT_ACCESS, POINTER_ACCESS, TYPE...)
%typemap(csbody) TYPE *, TYPE &, TYPE &&, TYPE [] %csharp_handle(CONSTRUCTOR_ACCESS, "", "", POINTER_ACCESS)
  "DEFAULT_ACCESS $csclassname() {}

  POINTER_ACCESS static global::System.Runtime.InteropServices.HandleRef swigRelease($csclassname obj) {
    return getCPtr(obj);
  }"
%typemap(csbody) TYPE (CLASS::*) "private string swigCMemberPtr;

  CONSTRUCTOR_ACCESS $csclassname(string cMemberPtr, bool futureUse) {
    swigCMemberPtr = cMemberPtr;
  }

  DEFAULT_ACCESS $csclassname() {}

  POINTER_ACCESS static string getCMemberPtr($csclassname obj) {
    return (obj == null) ? null : obj.swigCMemberPtr;
  }"
%enddef

SWIG_CSBODY_PROXY(internal, internal, SWIGTYPE)
SWIG_CSBODY_TYPEWRAPPER(internal, protected, internal, SWIGTYPE)

%typemap(csconstruct, excode=SWIGEXCODE, directorconnect="SwigDirectorConnect();") SWIGTYPE ": this($imcall, true) {$excode$directorconnect\n}"

%typemap(csdispose) SWIGTYPE %{
  ~$csclassname() {
    Dispose(false);
  }

  public void Dispose() {
    Dispose(true);
    global::System.GC.SuppressFinalize(this);
  }
%}

%define %csharp_destructor(METHOD, OWNS, BASE, TYPE...)
%typemap(METHOD, methodname="Dispose", methodmodifiers="protected", parameters="bool disposing") TYPE "lock (this) {
    if (swigCPtr.Handle != global::System.IntPtr.Zero) {
      if (OWNS) {
        OWNS = false;
        $imcall;
      }
      swigCPtr = new global::System.Runtime.InteropServices.HandleRef(null, global::System.IntPtr.Zero);
    }
    BASE
  }"
%enddef
%csharp_destructor(csdisposing, swigCMemOwn, "", SWIGTYPE)
%csharp_destructor(csdisposing_derived, swigCMemOwn, "base.Dispose(disposing);", SWIGTYPE)
