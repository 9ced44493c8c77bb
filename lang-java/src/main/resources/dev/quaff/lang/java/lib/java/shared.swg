/* The code of a proxy that holds its object by a shared pointer. Each class of a hierarchy has its own. */
%define %proxy_shared_class(CONSTRUCTOR_ACCESS, POINTER_ACCESS, TYPE...)
%typemap(javabody) TYPE "private transient long swigCPtr;
  private transient boolean swigCMemOwn;

  CONSTRUCTOR_ACCESS $javaclassname(long cPtr, boolean cMemoryOwn) {
    swigCMemOwn = cMemoryOwn;
    swigCPtr = cPtr;
  }

  POINTER_ACCESS void swigSetCMemOwn(boolean own) {
    swigCMemOwn = own;
  }

  " %java_handle_methods(POINTER_ACCESS, swigCMemOwn)
%typemap(javabody_derived) TYPE "private transient long swigCPtr;
  private transient boolean swigCMemOwnDerived;

  CONSTRUCTOR_ACCESS $javaclassname(long cPtr, boolean cMemoryOwn) {
    super($imclassname.$javaclazznameSWIGSmartPtrUpcast(cPtr), true);
    swigCMemOwnDerived = cMemoryOwn;
    swigCPtr = cPtr;
  }

  POINTER_ACCESS void swigSetCMemOwn(boolean own) {
    swigCMemOwnDerived = own;
    super.swigSetCMemOwn(own);
  }

  " %java_handle_methods(POINTER_ACCESS, swigCMemOwnDerived)
%java_destructor(javadestruct_derived, swigCMemOwnDerived, "super.$methodname();", TYPE)
%java_director_methods("swigSetCMemOwn(false)", "swigSetCMemOwn(true)", TYPE)
%enddef

#define %proxy_package_access protected
%include <proxy/shared.swg>
