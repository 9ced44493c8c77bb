/* The Java side of each kind of conversion, as proxy/proxy.swg describes them. */
%define %proxy_class_of(TYPE...) "$typemap(jstype, TYPE)" %enddef
#define %proxy_modifiers %javamethodmodifiers

%define %java_types(C, BRIDGE, PROXY, PATTERN...)
%typemap(jni) PATTERN C
%typemap(jtype) PATTERN BRIDGE
%typemap(jstype) PATTERN PROXY
%enddef

%define %proxy_value(C, PROXY, PATTERN...)
%java_types(C, PROXY, PROXY, PATTERN)
%typemap(javain) PATTERN "$javainput"
%typemap(javaout) PATTERN "return $jnicall;"
%typemap(javadirectorin) PATTERN "$jniinput"
%typemap(javadirectorout) PATTERN "$javacall"
%enddef

#define %proxy_string(PATTERN...) %proxy_value("jstring", "String", PATTERN)
#define %proxy_wide %proxy_string

%define %proxy_input(CLASS, GET, PATTERN...)
%typemap(javain) PATTERN "CLASS.GET($javainput)"
%enddef

%define %java_output(CLASS, OWNS, KEEP, PATTERN...)
%typemap(javaout) PATTERN "long cPtr = $jnicall;
  if (cPtr == 0) return null;
  CLASS ret = new CLASS(cPtr, OWNS);KEEP
  return ret;"
%enddef

%define %proxy_object(CLASS, GET, OWNS, KEEP, PATTERN...)
%java_types("jlong", "long", CLASS, PATTERN)
%proxy_input(CLASS, GET, PATTERN)
%java_output(CLASS, OWNS, KEEP, PATTERN)
%enddef

%define %proxy_lent(CLASS, OWNS, HOLD, PATTERN...)
%typemap(javadirectorin) PATTERN "($jniinput == 0) ? null : new CLASS($jniinput, OWNS)"
#if HOLD
%typemap(javadirectorout) PATTERN "CLASS.getCPtr($imclassname.swigHold($javacall))"
#else
%typemap(javadirectorout) PATTERN "CLASS.getCPtr($javacall)"
#endif
%enddef

%define %proxy_lent_over(CLASS, PATTERN...)
%proxy_lent(CLASS, "true", 0, PATTERN)
%typemap(javadirectorout) PATTERN "CLASS.swigRelease($javacall)"
%enddef

%define %proxy_member(PATTERN...)
%java_types("jstring", "String", "$javaclassname", PATTERN)
%typemap(javain) PATTERN "$javaclassname.getCMemberPtr($javainput)"
%typemap(javaout) PATTERN %{
  String cPtr = $jnicall;
  return (cPtr == null) ? null : new $javaclassname(cPtr, $owner);
%}
%typemap(javadirectorin) PATTERN "($jniinput == null) ? null : new $javaclassname($jniinput, false)"
%typemap(javadirectorout) PATTERN "$javaclassname.getCMemberPtr($javacall)"
%enddef
