/* What the wrappers of all the standard containers share. The work is in the runtime's templates. */
%include <convertible.swg>
%include <std_except.i>

%fragment("quaff_filling", "runtime", fragment="quaff_convert") %contents "runtime/filling.hpp"
%fragment("quaff_containers", "runtime", fragment="quaff_filling,quaff_buffers,quaff_calls") %contents "runtime/containers.hpp"
%fragment("quaff_changing", "runtime", fragment="quaff_containers") %contents "runtime/changing.hpp"
%fragment("quaff_iterators", "runtime", fragment="quaff_changing") %contents "runtime/iterators.hpp"
%fragment("quaff_sequences", "runtime", fragment="quaff_iterators") %contents "runtime/sequences.hpp"

%fragment("quaff_python_sequences", "runtime", fragment="quaff_sequences,quaff_traits",
          provides="SwigPySequence_Cont, SwigPySequence_Ref, traits_asptr_stdseq, traits_from_stdseq, make_output_iterator,"
                   "make_output_key_iterator, make_output_value_iterator, check_index, getpos, cgetpos") %contents "compat/sequences.hpp"
#define %quaff_sequence_fragment(NAME) %fragment(`NAME`, "header", fragment="quaff_python_sequences") ""
%foreach(%quaff_sequence_fragment, StdSequenceTraits, StdVectorTraits, StdListTraits, StdDequeTraits, StdSetTraits, StdMapTraits,
         StdMapCommonTraits, StdPairTraits, StdIteratorTraits, SwigPySequence_Base, SwigPySequence_Cont, SwigPyIterator, SwigPyIterator_T)

/* Tells the runtime that a class template is a container, and defines the fragment of that name. */
%define %quaff_container_kind(HEADER, NAME, CONVERSION)
%{
#include <HEADER>
%}
%fragment("quaff_##NAME", "header", fragment="quaff_sequences") %{
#include <HEADER>
namespace quaff {
namespace {
template <class... Arguments> struct Convert<std::NAME<Arguments...>> : CONVERSION<std::NAME<Arguments...>> {};
}
}
%}
%fragment("quaff_##NAME");
%enddef

%typemap(in, slot="QUAFF_SLICE_SLOT", holds="pointer") PySliceObject * {
  %check_argument(PySlice_Check($input) ? SWIG_OK : SWIG_TypeError);
  $1 = ($1_ltype)$input;
}
%typecheck(SWIG_TYPECHECK_POINTER) PySliceObject * "$1 = PySlice_Check($input);"

namespace swig {
%quaff_value_class(SWIG_TYPECHECK_SWIGOBJECT, "quaff_convert", swig::SwigPtr_PyObject)
}

namespace std {
template <class T> class allocator;
template <class T> struct less;
template <class T> struct hash;
template <class T> struct equal_to;
}

/* These once declared what an element type lacks. The compiler now finds that out. */
%define %std_nodefconst_type(TYPE...) %enddef
%define %std_equal_methods(TYPE...)
%extend TYPE {
  bool operator==(const TYPE &v) { return *$self == v; }
  bool operator!=(const TYPE &v) { return *$self != v; }
}
%enddef
%define %std_order_methods(TYPE...)
%extend TYPE {
  bool operator<(const TYPE &v) { return *$self < v; }
  bool operator>(const TYPE &v) { return *$self > v; }
  bool operator<=(const TYPE &v) { return *$self <= v; }
  bool operator>=(const TYPE &v) { return *$self >= v; }
}
%enddef
%define %std_comp_methods(TYPE...)
%std_equal_methods(TYPE)
%std_order_methods(TYPE)
%enddef

%feature("container") std::pair;
