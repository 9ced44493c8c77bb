/* %interface, %interface_impl and %interface_custom wrap a class as a Java interface too. */
%include <proxy/interface.swg>

/* FORM is what the special variables need to name the class, given the pattern. */
%define %java_interface(FORM, OWNS, KEEP, LENT, PATTERN...)
%typemap(jstype, constant="new $##FORM##javaclassname($value, false)") PATTERN "$##FORM##javainterfacename"
%typemap(javain) PATTERN "($javainput == null) ? 0 : $javainput.$##FORM##interfacename_GetInterfaceCPtr()"
%java_output("$##FORM##javaclassname", OWNS, KEEP, PATTERN)
%typemap(javadirectorin) PATTERN "($jniinput == 0) ? null : new $##FORM##javaclassname($jniinput, LENT)"
%typemap(javadirectorout) PATTERN
  "java.util.Optional.ofNullable($javacall).map($##FORM##javainterfacename::$##FORM##interfacename_GetInterfaceCPtr).orElse(0L)"
%enddef

%define %proxy_interface(TYPE...)
%java_interface("&", "true", "", "true", TYPE)
%java_interface("", "$owner", "$keepalive", "false", TYPE *, TYPE &, TYPE [])
%java_interface("*", "$owner", "", "false", TYPE *const &)
%typemap(javadirectorout) TYPE "$imclassname.swigHold($javacall).$&interfacename_GetInterfaceCPtr()"
%typemap(javainterfacecode, declaration="long $interfacename_GetInterfaceCPtr();", cptrmethod="$interfacename_GetInterfaceCPtr") TYPE %{
  public long $interfacename_GetInterfaceCPtr() {
    return $imclassname.$javaclazzname$interfacename_GetInterfaceCPtr(swigCPtr);
  }
%}
%enddef
