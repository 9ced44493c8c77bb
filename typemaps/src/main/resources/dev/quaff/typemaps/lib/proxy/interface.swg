/* Wraps a class as an interface beside its proxy, so that a class can have several such bases. The
   language defines %proxy_interface(TYPE), which gives it its typemaps. */
%define %interface_custom(PROXY, INTERFACE, TYPE...)
%rename(PROXY) TYPE;
%feature("interface", name=INTERFACE) TYPE;
%proxy_interface(TYPE)
%enddef

/* The interface also extends EXTRA, which lists interfaces of the target language. */
%define %interface_additional(PROXY, INTERFACE, EXTRA, TYPE...)
%rename(PROXY) TYPE;
%feature("interface", name=INTERFACE, additional=EXTRA) TYPE;
%proxy_interface(TYPE)
%enddef

#define INTERFACE_TYPEMAPS(TYPE...) %proxy_interface(TYPE)

%define %interface(TYPE...)
%feature("interface", name="%sSwigInterface") TYPE;
%proxy_interface(TYPE)
%enddef

#define %interface_impl(TYPE...) %interface_custom("%sSwigImpl", "%(rstrip:[SwigImpl])s", TYPE)
