/* Namespaces, nested types, interfaces and close. */
%module animals
%include <swiginterface.i>
%include <std_string.i>
SWIG_JAVABODY_PROXY(public, public, SWIGTYPE)
%nspace wild::Fox;
%interface_impl(Swimmer)
%javaexception("java.io.IOException") Gate::open {
  $action
  if (!result) SWIG_JavaThrowException(jenv, SWIG_JavaIOException, "locked");
}
%extend Animal {
  %proxycode %{
    public String shout() { return name().toUpperCase(java.util.Locale.ROOT); }
  %}
}
%warnfilter(516) weigh;
%{
#include "animals.h"
%}
%include "animals.h"
