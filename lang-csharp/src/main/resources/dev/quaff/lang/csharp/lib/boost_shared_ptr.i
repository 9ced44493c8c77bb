/* %shared_ptr(Class) for boost::shared_ptr. Each class of a hierarchy has a pointer of its own. */

%define %proxy_shared_class(CONSTRUCTOR_ACCESS, POINTER_ACCESS, TYPE...)
%typemap(csbody) TYPE "private bool swigCMemOwnBase;\n"
  %csharp_handle(CONSTRUCTOR_ACCESS, "", "\nswigCMemOwnBase = cMemoryOwn;", POINTER_ACCESS)
  %csharp_release(POINTER_ACCESS, swigCMemOwnBase)
%typemap(csbody_derived) TYPE "private bool swigCMemOwnDerived;\n"
  %csharp_handle(CONSTRUCTOR_ACCESS, " : base($imclassname.$csclazznameSWIGSmartPtrUpcast(cPtr), true)", "\nswigCMemOwnDerived = cMemoryOwn;", POINTER_ACCESS)
  %csharp_release(POINTER_ACCESS, swigCMemOwnDerived)
%csharp_destructor(csdisposing, swigCMemOwnBase, "", TYPE)
%csharp_destructor(csdisposing_derived, swigCMemOwnDerived, "base.Dispose(disposing);", TYPE)
%enddef

#define %proxy_package_access internal
%include <proxy/shared.swg>
