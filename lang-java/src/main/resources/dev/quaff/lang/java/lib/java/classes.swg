/* The code typemaps: what every proxy class and every opaque class has. */

%typemap(javaclassmodifiers) SWIGTYPE, %proxy_opaque_types "public class"
%typemap(javainterfacemodifiers) SWIGTYPE, %proxy_opaque_types "public interface"
%define %java_no_code(METHOD)
%typemap(METHOD) SWIGTYPE, %proxy_opaque_types, enum SWIGTYPE ""
%enddef
%foreach(%java_no_code, javabase, javacode, javaimports, javainterfaces)

%define %java_handle_methods(ACCESS, OWNS)
  "ACCESS static long getCPtr($javaclassname obj) {
    return (obj == null) ? 0 : obj.swigCPtr;
  }

  ACCESS static long swigRelease($javaclassname obj) {
    if (obj == null) return 0;
    if (!obj.OWNS) throw new java.lang.RuntimeException(\"Cannot release ownership as memory is not owned\");
    long cPtr = obj.swigCPtr;
    obj.OWNS = false;
    obj.$javadestructor();
    return cPtr;
  }"
%enddef

%define SWIG_JAVABODY_PROXY(CONSTRUCTOR_ACCESS, POINTER_ACCESS, TYPE...)
%typemap(javabody) TYPE "private transient long swigCPtr;
  protected transient boolean swigCMemOwn;

  CONSTRUCTOR_ACCESS $javaclassname(long cPtr, boolean cMemoryOwn) {
    swigCMemOwn = cMemoryOwn;
    swigCPtr = cPtr;
  }

  " %java_handle_methods(POINTER_ACCESS, swigCMemOwn)
%typemap(javabody_derived) TYPE "private transient long swigCPtr;

  CONSTRUCTOR_ACCESS $javaclassname(long cPtr, boolean cMemoryOwn) {
    super($imclassname.$javaclazznameSWIGUpcast(cPtr), cMemoryOwn);
    swigCPtr = cPtr;
  }

  " %java_handle_methods(POINTER_ACCESS, swigCMemOwn)
%enddef

%define SWIG_JAVABODY_TYPEWRAPPER(CONSTRUCTOR_ACCESS, DEFAULT_ACCESS, POINTER_ACCESS, TYPE...)
%typemap(javabody) TYPE *, TYPE &, TYPE &&, TYPE [] "private transient long swigCPtr;

  CONSTRUCTOR_ACCESS $javaclassname(long cPtr, boolean futureUse) {
    swigCPtr = cPtr;
  }

  DEFAULT_ACCESS $javaclassname() {}

  POINTER_ACCESS static long getCPtr($javaclassname obj) {
    return (obj == null) ? 0 : obj.swigCPtr;
  }

  POINTER_ACCESS static long swigRelease($javaclassname obj) {
    return getCPtr(obj);
  }"
%typemap(javabody) TYPE (CLASS::*) "private transient String swigCMemberPtr;

  CONSTRUCTOR_ACCESS $javaclassname(String cMemberPtr, boolean futureUse) {
    swigCMemberPtr = cMemberPtr;
  }

  DEFAULT_ACCESS $javaclassname() {}

  POINTER_ACCESS static String getCMemberPtr($javaclassname obj) {
    return (obj == null) ? null : obj.swigCMemberPtr;
  }"
%enddef

#define SWIG_JAVABODY_METHODS SWIG_JAVABODY_PROXY
SWIG_JAVABODY_PROXY(protected, protected, SWIGTYPE)
SWIG_JAVABODY_TYPEWRAPPER(protected, protected, protected, SWIGTYPE)

%typemap(javafinalize) SWIGTYPE %{
  @java.lang.SuppressWarnings({"deprecation", "removal"})
  protected void finalize() {
    $javadestructor();
  }
%}

%define SWIG_PROXY_CONSTRUCTOR(OWNS, WEAK, TYPE...)
%typemap(javaconstruct, directorconnect="$imclassname.$javaclazznamedirector_connect(this, swigCPtr, true, WEAK);") TYPE
  "this($imcall, OWNS);$directorconnect"
%enddef
SWIG_PROXY_CONSTRUCTOR(true, true, SWIGTYPE)

/* The objects of the class belong to C++ from the start. */
#define SWIG_DIRECTOR_OWNED(TYPE...) SWIG_PROXY_CONSTRUCTOR(false, false, TYPE)

%define %java_destructor(METHOD, OWNS, BASE, TYPE...)
%typemap(METHOD, methodname="delete", methodmodifiers="public synchronized") TYPE "if (swigCPtr != 0) {
    if (OWNS) {
      OWNS = false;
      $jnicall;
    }
    swigCPtr = 0;
  }
  BASE"
%enddef
%java_destructor(javadestruct, swigCMemOwn, "", SWIGTYPE)
%java_destructor(javadestruct_derived, swigCMemOwn, "super.$methodname();", SWIGTYPE)

/* A director's proxy is told when C++ deletes the object, and can change who owns it. */
%define %java_director_methods(DISOWN, OWN, TYPE...)
%typemap(directordisconnect, methodname="swigDirectorDisconnect") TYPE "protected void $methodname() {
    DISOWN;
    $jnicall;
  }"
%typemap(directorowner_release, methodname="swigReleaseOwnership") TYPE "public void $methodname() {
    DISOWN;
    $jnicall;
  }"
%typemap(directorowner_take, methodname="swigTakeOwnership") TYPE "public void $methodname() {
    OWN;
    $jnicall;
  }"
%enddef
%java_director_methods("swigCMemOwn = false", "swigCMemOwn = true", SWIGTYPE)
