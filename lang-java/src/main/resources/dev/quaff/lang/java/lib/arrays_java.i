/* C arrays as Java arrays. The elements are copied in before a call, and back after it. */

%fragment("quaff_arrays", "runtime") %{
/* Whether there is an array, of a size if that is not negative. If not, this leaves an exception. */
SWIGINTERN int Quaff_CheckArray(JNIEnv *jenv, jarray array, long size) {
  if (array && (size < 0 || QUAFF_JNI->GetArrayLength(jenv, array) == size)) return 1;
  QUAFF_RAISE(array ? SWIG_JavaIndexOutOfBoundsException : SWIG_JavaNullPointerException,
              array ? "incorrect array size" : "null array");
  return 0;
}
%}

/* The functions that typemaps call for one type. They need no declarations before them. */
#define JAVA_ARRAYS_DECL(CTYPE, JNITYPE, KIND, NAME)
%define JAVA_ARRAYS_IMPL(CTYPE, JNITYPE, KIND, NAME)
%fragment("quaff_arrays");
%insert("header") {
SWIGINTERN int SWIG_JavaArrayIn##NAME(JNIEnv *jenv, JNITYPE **jarr, CTYPE **carr, JNITYPE##Array input) {
  jsize at, size;
  if (!Quaff_CheckArray(jenv, input, -1)) return 0;
  size = QUAFF_JNI->GetArrayLength(jenv, input);
  *carr = QUAFF_NEW_ARRAY(CTYPE, (size_t)size + 1);
  *jarr = *carr ? QUAFF_JNI->Get##KIND##ArrayElements(jenv, input, NULL) : NULL;
  if (!*jarr) {
    QUAFF_DELETE_ARRAY(*carr);
    QUAFF_RAISE(SWIG_MemoryError, "there is no room for an array");
    return 0;
  }
  for (at = 0; at < size; ++at) (*carr)[at] = (CTYPE)(*jarr)[at];
  return 1;
}

/* The same, but Java's elements are given back at once, so that nothing leaks if the call fails. */
SWIGINTERN int Quaff_ArrayIn##NAME(JNIEnv *jenv, CTYPE **carr, JNITYPE##Array input) {
  JNITYPE *jarr;
  if (!SWIG_JavaArrayIn##NAME(jenv, &jarr, carr, input)) return 0;
  QUAFF_JNI->Release##KIND##ArrayElements(jenv, input, jarr, JNI_ABORT);
  return 1;
}

SWIGINTERN void SWIG_JavaArrayArgout##NAME(JNIEnv *jenv, JNITYPE *jarr, CTYPE *carr, JNITYPE##Array input) {
  jsize at, size = QUAFF_JNI->GetArrayLength(jenv, input);
  if (!jarr) jarr = QUAFF_JNI->Get##KIND##ArrayElements(jenv, input, NULL);
  if (!jarr) return;
  for (at = 0; at < size; ++at) jarr[at] = (JNITYPE)carr[at];
  QUAFF_JNI->Release##KIND##ArrayElements(jenv, input, jarr, 0);
}

SWIGINTERN JNITYPE##Array SWIG_JavaArrayOut##NAME(JNIEnv *jenv, CTYPE *result, jsize size) {
  JNITYPE##Array array = QUAFF_JNI->New##KIND##Array(jenv, size);
  if (array) SWIG_JavaArrayArgout##NAME(jenv, NULL, result, array);
  return array;
}
}
%enddef

/* ELEMENT is the type that the functions are for, and PATTERN the element type that the typemaps are for. */
%define %java_array_typemaps(PATTERN, ELEMENT, PROXY, JNITYPE, NAME)
%proxy_value("JNITYPE##Array", "PROXY[]", PATTERN [ANY], PATTERN [])
%typemap(typecheck) PATTERN [ANY], PATTERN [] ""
%typemap(in, noblock=1) PATTERN [] (JNITYPE *jarr = 0) {
  if (!Quaff_ArrayIn##NAME(jenv, (ELEMENT **)&$1, $input)) SWIG_fail;
  (void)jarr;
}
%typemap(in, noblock=1) PATTERN [ANY] (JNITYPE *jarr = 0) {
  if (!Quaff_CheckArray(jenv, $input, $1_size) || !Quaff_ArrayIn##NAME(jenv, (ELEMENT **)&$1, $input)) SWIG_fail;
  (void)jarr;
}
%typemap(argout, noblock=1) PATTERN [ANY], PATTERN [] { SWIG_JavaArrayArgout##NAME(jenv, NULL, (ELEMENT *)$1, $input); }
%typemap(freearg, noblock=1) PATTERN [ANY], PATTERN [] { QUAFF_DELETE_ARRAY((ELEMENT *)$1); }
%typemap(out, noblock=1) PATTERN [ANY] { $result = SWIG_JavaArrayOut##NAME(jenv, (ELEMENT *)$1, $1_dim0); }
/* An interface may give the size by defining this macro, as an expression in the wrapper's variables. */
%typemap(out, sizemacro="FillMeInAsSizeCannotBeDeterminedAutomatically") PATTERN [] %{
%#ifdef FillMeInAsSizeCannotBeDeterminedAutomatically
  $result = SWIG_JavaArrayOut##NAME(jenv, (ELEMENT *)$1, FillMeInAsSizeCannotBeDeterminedAutomatically);
%#else
  (void)$1;
  SWIG_exception_fail(SWIG_RuntimeError, "the size of $1_type is not known");
%#endif
%}
%typemap(directorin, noblock=1) PATTERN [ANY] {
  if ($1 && !($input = SWIG_JavaArrayOut##NAME(jenv, (ELEMENT *)$1, $1_dim0))) SWIG_fail;
}
/* The array may be in read-only memory, which is safe as long as the overrider changes no element. */
%typemap(directorargout) PATTERN [ANY] {
  ELEMENT *elements = 0;
  if ($input && !Quaff_ArrayIn##NAME(jenv, &elements, $input)) SWIG_fail;
  if (elements && memcmp($1, elements, $1_dim0 * sizeof *elements) != 0) memcpy((void *)$1, elements, $1_dim0 * sizeof *elements);
  QUAFF_DELETE_ARRAY(elements);
}
%typemap(directorin, warning="461:the size of this array is not known, so an overrider gets null; a 'directorin' typemap can give it") PATTERN [] ""
%enddef

%define %java_unsized_result(PATTERN...)
%typemap(out, warning="461:the size of this array is not known, so reading it from Java fails; an 'out' typemap can give it") PATTERN %{
  (void)$1;
  SWIG_exception_fail(SWIG_RuntimeError, "the size of $1_type is not known");
%}
%enddef

%define JAVA_ARRAYS_TYPEMAPS(CTYPE, PROXY, JNITYPE, NAME, DESCRIPTOR)
%java_array_typemaps(CTYPE, CTYPE, PROXY, JNITYPE, NAME)
%enddef

%define %java_array(CTYPE, PROXY, KIND, NAME)
JAVA_ARRAYS_IMPL(CTYPE, j##PROXY, KIND, NAME)
%java_array_typemaps(CTYPE, CTYPE, PROXY, j##PROXY, NAME)
%enddef

#ifdef __cplusplus
%java_array(bool, boolean, Boolean, Bool)
#endif
%java_array(signed char, byte, Byte, Schar)
%java_array(unsigned char, short, Short, Uchar)
%java_array(short, short, Short, Short)
%java_array(unsigned short, int, Int, Ushort)
%java_array(int, int, Int, Int)
%java_array(unsigned int, long, Long, Uint)
%java_array(long, int, Int, Long)
%java_array(unsigned long, long, Long, Ulong)
%java_array(long long, long, Long, Longlong)
/* These stay opaque, since no Java number holds their elements, but an interface may %apply them. */
%typemap(typecheck) unsigned long long [ANY], unsigned long long [] ""
%java_array(float, float, Float, Float)
%java_array(double, double, Double, Double)

/* %apply ARRAYSOFENUMS[ANY] { Enumeration [ANY] } for an enumeration of the size of an int. */
%java_array_typemaps(ARRAYSOFENUMS, int, int, jint, Int)

/* An array of objects. A result's proxies refer to the C array's own elements. */
%define JAVA_ARRAYSOFCLASSES(CLASS...)
%java_types("jlongArray", "long[]", "$javaclassname[]", CLASS [ANY], CLASS [])
%typemap(javain) CLASS [ANY], CLASS [] "$javaclassname.cArrayUnwrap($javainput)"
%typemap(javaout) CLASS [ANY], CLASS [] %{
  $javaclassname[] cPtr = $javaclassname.cArrayWrap($jnicall, false);
  for ($javaclassname ret : cPtr) {$keepalive
  }
  return cPtr;
%}
%typemap(in, noblock=1) CLASS [] { %java_objects_in(-1, CLASS) }
%typemap(in, noblock=1) CLASS [ANY] { %java_objects_in($1_size, CLASS) }
%typemap(argout) CLASS [ANY], CLASS [] {
  jsize at, size = QUAFF_JNI->GetArrayLength(jenv, $input);
  for (at = 0; at < size; ++at) {
    jlong handle;
    QUAFF_JNI->GetLongArrayRegion(jenv, $input, at, 1, &handle);
    *(CLASS *)QUAFF_TO_POINTER(handle) = $1[at];
  }
}
%typemap(freearg) CLASS [ANY], CLASS [] "QUAFF_DELETE_ARRAY($1);"
%typemap(out) CLASS [ANY] {
  jsize at;
  if (!($result = QUAFF_JNI->NewLongArray(jenv, $1_dim0))) SWIG_fail;
  for (at = 0; at < (jsize)$1_dim0; ++at) {
    jlong handle = QUAFF_TO_HANDLE($1 + at);
    QUAFF_JNI->SetLongArrayRegion(jenv, $result, at, 1, &handle);
  }
}
%java_unsized_result(CLASS [])
%extend CLASS {
%proxycode %{
  protected static long[] cArrayUnwrap($javaclassname[] objects) {
    long[] handles = new long[objects.length];
    for (int at = 0; at < handles.length; at++) {
      handles[at] = getCPtr(java.util.Objects.requireNonNull(objects[at], "an element of the array is null"));
      if (handles[at] == 0) throw new java.lang.NullPointerException("an element of the array has been deleted");
    }
    return handles;
  }

  protected static $javaclassname[] cArrayWrap(long[] handles, boolean cMemoryOwn) {
    $javaclassname[] objects = new $javaclassname[handles.length];
    for (int at = 0; at < handles.length; at++) objects[at] = new $javaclassname(handles[at], cMemoryOwn);
    return objects;
  }
%}
}
%enddef

%define %java_objects_in(SIZE, CLASS...)
  if (!Quaff_CheckArray(jenv, $input, SIZE)) SWIG_fail;
  {
    jsize at, size = QUAFF_JNI->GetArrayLength(jenv, $input);
    if (!($1 = QUAFF_NEW_ARRAY(CLASS, (size_t)size + 1))) QUAFF_OUT_OF_MEMORY;
    for (at = 0; at < size; ++at) {
      jlong handle;
      QUAFF_JNI->GetLongArrayRegion(jenv, $input, at, 1, &handle);
      $1[at] = *(CLASS *)QUAFF_TO_POINTER(handle);
    }
  }
%enddef
