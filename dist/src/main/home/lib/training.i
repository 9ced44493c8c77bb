/* The launcher runs this once, to fill the JVM's archive. It should touch every part of the compiler. */
%module(directors="1", docstring="Training") training
%include <std_string.i>
%include <std_vector.i>
%include <std_shared_ptr.i>
%include <typemaps.i>
%shared_ptr(geometry::Point)
%feature("director") Shape;
%feature("autodoc", "1") Shape::area;
%rename("%(undercase)s", %$isfunction, regextarget=1) "^make";
#ifdef SWIGPYTHON
%pythonappend makeShape %{ val.made = True %}
%pythoncode %{
ready = True
%}
#endif
%newobject makeShape;
%exception Shape::scale { try { $action } catch (int) { SWIG_fail; } }
%apply int *OUTPUT { int *count };
#define LIMIT (4 * 1024 - 1)
#define TITLE "training"
#if defined(LIMIT) && LIMIT > 1
#endif

%include "training.h"

%inline %{
/** A class that is seen whole, and so \b copied. */
struct Pair { int first; std::string second; };
%}

%extend geometry::Point { double length() { return $self->x; } }
%template(IntBox) geometry::Box<int>;
%template(Sizes) std::vector<double>;
