/* Java's directives, and the names of its warnings. */
#define %javaconst(flag) %feature("java:const", `flag`)
#define %javaconstvalue(value) %feature("java:constvalue", `value`)
#define %javaenum(style) %feature("java:enum", `style`)
#define %javamethodmodifiers %feature("java:methodmodifiers")
#define %javaexception(classes) %feature("except", throws=classes)
#define %nojavaexception %feature("except", "0", throws="")
#define %clearjavaexception %feature("except", "", throws="")

/* A call of a JNI function, in the form that C or C++ needs. */
#ifdef __cplusplus
#define %java_call(FUNCTION, ENV, ...) ENV->FUNCTION(__VA_ARGS__)
#else
#define %java_call(FUNCTION, ENV, ...) (*ENV)->FUNCTION(ENV __VA_OPT__(, __VA_ARGS__))
#endif
%define %java_call_macro(COUNT)
#define JCALL##COUNT %java_call
%enddef
%foreach(%java_call_macro, 0, 1, 2, 3, 4, 5, 6, 7)

#define SWIGWARN_JAVA_TYPEMAP_JNI_UNDEF 810
#define SWIGWARN_JAVA_TYPEMAP_JTYPE_UNDEF 811
#define SWIGWARN_JAVA_TYPEMAP_JSTYPE_UNDEF 812
#define SWIGWARN_JAVA_MULTIPLE_INHERITANCE 813
#define SWIGWARN_JAVA_TYPEMAP_JAVAOUT_UNDEF 817
#define SWIGWARN_JAVA_TYPEMAP_JAVAIN_UNDEF 818
#define SWIGWARN_JAVA_TYPEMAP_JAVADIRECTORIN_UNDEF 819
#define SWIGWARN_JAVA_TYPEMAP_JAVADIRECTOROUT_UNDEF 820
#define SWIGWARN_JAVA_COVARIANT_RET 822
#define SWIGWARN_JAVA_TYPEMAP_DIRECTORIN_NODESC 824
#define SWIGWARN_JAVA_NO_DIRECTORCONNECT_ATTR 825
#define SWIGWARN_JAVA_NSPACE_WITHOUT_PACKAGE 826

%pragma(java) jniclassclassmodifiers = "public class"
%pragma(java) moduleclassmodifiers = "public class"

#ifdef __cplusplus
%feature("director:except") %{
  jthrowable $error = jenv->ExceptionOccurred();
  if ($error) {
    $directorthrowshandlers
    Swig::DirectorException::raise(jenv, $error);
  }
%}
#endif
