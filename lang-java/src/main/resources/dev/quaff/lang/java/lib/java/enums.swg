/* What the four ways to wrap an enumeration share. */

%define %java_enum_instances(CLASS, STAR, PATTERN...)
%java_types("$##STAR##enumcarrier", "$##STAR##enumtype", CLASS, PATTERN)
%typemap(jboxtype) PATTERN CLASS
%typemap(javain) PATTERN "$javainput.swigValue()"
%typemap(javaout) PATTERN "return CLASS.swigToEnum($jnicall);"
%typemap(javadirectorin) PATTERN "CLASS.swigToEnum($jniinput)"
%typemap(javadirectorout) PATTERN "($javacall).swigValue()"
%typemap(jstype, constant="CLASS.swigToEnum($value)") PATTERN CLASS
%enddef

/* An enumerator is an object. */
%define %java_enum_objects(STYLE, MODIFIERS)
%javaenum(STYLE);
%java_enum_instances("$javaclassname", "", enum SWIGTYPE)
%java_enum_instances("$*javaclassname", "*", const enum SWIGTYPE &)
%typemap(javaclassmodifiers) enum SWIGTYPE MODIFIERS
%enddef

/* An enumerator is a number. */
%define %java_enum_numbers(STYLE)
%javaenum(STYLE);
%proxy_value("$enumcarrier", "$enumtype", enum SWIGTYPE)
%proxy_value("$*enumcarrier", "$*enumtype", const enum SWIGTYPE &)
%typemap(jboxtype) enum SWIGTYPE "$typemap(jboxtype, $enumcarrier)"
%typemap(jboxtype) const enum SWIGTYPE & "$typemap(jboxtype, $*enumcarrier)"
%typemap(javaclassmodifiers) enum SWIGTYPE "public final class"
%typemap(javabody) enum SWIGTYPE ""
%enddef
%typemap(jboxtype) jint "Integer"
%typemap(jboxtype) jlong "Long"
