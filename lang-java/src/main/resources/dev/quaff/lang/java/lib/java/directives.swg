/* Java's directives. */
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

%pragma(java) jniclassclassmodifiers = "public class"
%pragma(java) moduleclassmodifiers = "public class"
%pragma(java) constantsmodifiers = "public interface"

#ifdef __cplusplus
%feature("director:except") %{
  jthrowable $error = jenv->ExceptionOccurred();
  if ($error) {
    $directorthrowshandlers
    Swig::DirectorException::raise(jenv, $error);
  }
%}
#endif
