/* What the wrappers of the standard containers share. C++ has a few basic methods, on which a mixin of
   runtime/containers.rb builds Ruby's. */
%include <native_containers.swg>
%include <std_except.i>
%include <std_functors.i>

%fragment("quaff_changing", "runtime", fragment="quaff_containers") %contents "runtime/changing.hpp"
%fragment("quaff_members", "runtime", fragment="quaff_changing") %contents "runtime/members.hpp"
%fragment("quaff_members");

/* A fragment, so that an %import of this file does not hide it. */
%fragment("quaff_mixins", "rubylibrary") %contents "runtime/containers.rb"
%fragment("quaff_mixins");

namespace std {
template <class T> class allocator;
template <class T> struct less;
template <class T> struct hash;
template <class T> struct equal_to;
}

%typemap(in, numinputs=0) VALUE quaff_self "$1 = self;"
%feature("container") std::pair;

/* The mixins rely on these names, whatever rule the user gives for all functions. */
#define %quaff_basic(NAME) %rename(__##NAME) NAME;
#define %quaff_basic_method(RESULT, NAME, PARAMETERS, BODY...) %rename(__##NAME) quaff_##NAME; %extend { RESULT quaff_##NAME PARAMETERS { BODY; } }

#ifdef SWIG_NO_EXPORT_ITERATOR_METHODS
#define %quaff_cursors(MEMBERS...)
#else
#define %quaff_cursors(MEMBERS...) MEMBERS
%include <ruby/iterators.swg>
#endif

%define %quaff_wrapped_container(CLASS, PRECEDENCE, FRAGMENT)
%quaff_convertible(PRECEDENCE, FRAGMENT, CLASS)
typedef size_t size_type;
typedef ptrdiff_t difference_type;
typedef value_type *pointer;
typedef const value_type *const_pointer;
typedef value_type &reference;
typedef const value_type &const_reference;

CLASS();
%extend { CLASS(const CLASS &other) { return quaff::copy(const_cast<CLASS &>(other)); } }
size_type size() const;
void swap(CLASS &other);
%quaff_basic_method(size_type, size, (), return $self->size())
%quaff_basic_method(VALUE, items, (VALUE quaff_self), return quaff::elements_of(quaff_self, *$self))
%quaff_cursors(%quaff_forward_cursors(CLASS))
%enddef

%define %quaff_indexable
%quaff_cursors(%quaff_reverse_cursors)
%quaff_basic_method(VALUE, at, (VALUE quaff_self, difference_type index), return quaff::element_of(quaff_self, quaff::at(*$self, index)))
%quaff_basic_method(void, store, (difference_type index, const value_type &item), quaff::set(*$self, index, item))
%extend {
  const value_type &front() const { return quaff::at(*$self, 0); }
  const value_type &back() const { return quaff::back(*$self); }
}
%enddef

#define %quaff_sequence(CLASS, PRECEDENCE) %quaff_sequence_of(CLASS, PRECEDENCE, T)
%define %quaff_sequence_of(CLASS, PRECEDENCE, ELEMENT)
typedef ELEMENT value_type;
typedef Alloc allocator_type;
%quaff_wrapped_container(CLASS, PRECEDENCE, "quaff_##CLASS")
%quaff_indexable
void clear();
%extend {
  CLASS(size_type size) { return quaff::build< CLASS >([&](CLASS &made) { quaff::resize(made, size); }); }
  CLASS(size_type size, const value_type &item) { return quaff::build< CLASS >([&](CLASS &made) { quaff::fill(made, size, item); }); }
  void assign(size_type size, const value_type &item) { quaff::fill(*$self, size, item); }
  void resize(size_type size) { quaff::resize(*$self, size); }
  void resize(size_type size, const value_type &item) { quaff::resize_with(*$self, size, item); }
}
%quaff_basic_method(void, push, (const value_type &item), quaff::push_copy(*$self, item))
%quaff_basic_method(VALUE, pop, (), auto last = quaff::pop(*$self); return quaff::give(last))
%quaff_basic_method(void, splice, (size_type start, size_type count, VALUE items), Check_Type(items, T_ARRAY); quaff::splice(*$self, start, count, items))
%enddef

%define %quaff_double_ended
%extend {
  void pop_front() { quaff::not_empty(*$self).pop_front(); }
  void push_front(const value_type &item) { $self->push_front(quaff::element_from(item)); }
}
%enddef

%define %quaff_keyed_container(CLASS, PRECEDENCE)
%quaff_wrapped_container(CLASS, PRECEDENCE, "quaff_##CLASS")
void clear();
%quaff_basic_method(void, clear, (), $self->clear())
%quaff_basic_method(size_type, count, (const key_type &key), return $self->count(key))
%quaff_basic_method(size_type, erase, (const key_type &key), return $self->erase(key))
%quaff_cursors(%quaff_key_cursors)
%enddef

%define %quaff_ordered(CLASS)
CLASS(const Compare &compare);
%quaff_cursors(%quaff_reverse_cursors %quaff_bound_cursors)
%enddef

%define %quaff_set(CLASS, PRECEDENCE)
typedef Key key_type;
typedef Key value_type;
%quaff_keyed_container(CLASS, PRECEDENCE)
%quaff_basic_method(void, push, (const value_type &item), $self->insert(quaff::element_from(item)))
#ifdef SWIG_NO_EXPORT_ITERATOR_METHODS
%extend { void insert(const value_type &item) { $self->insert(quaff::element_from(item)); } }
#else
%extend { VALUE insert(VALUE quaff_self, const value_type &item) { return quaff::inserted(quaff_self, *$self, $self->insert(quaff::element_from(item))); } }
#endif
%enddef

%define %quaff_map(CLASS, PRECEDENCE, UNIQUE)
typedef Key key_type;
typedef T mapped_type;
typedef std::pair<const Key, T> value_type;
%template() std::pair<Key, T>;
%quaff_keyed_container(CLASS, PRECEDENCE)
%quaff_basic_method(VALUE, values, (VALUE quaff_self, const key_type &key), return quaff::values_for(quaff_self, *$self, key))
%quaff_basic_method(void, store, (const key_type &key, const mapped_type &item), quaff::set_key(*$self, key, item, UNIQUE))
%enddef

/* Begins the file of a container. */
%define %quaff_ruby_container(HEADER, CLASS, CONVERSION, MIXIN)
%quaff_container_kind(HEADER, CLASS, CONVERSION)
%feature("ruby:members", "MIXIN") std::CLASS;
%enddef

/* A queue or a stack, whose next element the method NEXT gives. */
%define %quaff_adaptor(HEADER, CLASS, NEXT, MEMBERS...)
%{
#include <HEADER>
%}
%feature("ruby:members", "Adaptor") std::CLASS;
namespace std {
template <class T> class CLASS {
public:
  typedef T value_type;
  typedef size_t size_type;
  CLASS();
  CLASS(const CLASS &other);
  size_type size() const;
  %quaff_basic_method(size_type, size, (), return $self->size())
  %quaff_basic_method(void, push, (const value_type &item), $self->push(quaff::element_from(item)))
  %extend {
    void pop() { quaff::not_empty(*$self).pop(); }
    value_type NEXT() { return quaff::not_empty(*$self).NEXT(); }
    MEMBERS
  }
};
}
%enddef

/* These once declared what an element type lacks. The compiler now finds that out. */
%define %std_nodefconst_type(TYPE...) %enddef
%define %std_equal_methods(TYPE...)
%extend TYPE { bool operator==(const TYPE &other) { return *$self == other; } }
%enddef
%define %std_order_methods(TYPE...)
%extend TYPE {
  bool operator<(const TYPE &other) { return *$self < other; }
  bool operator>(const TYPE &other) { return *$self > other; }
  bool operator<=(const TYPE &other) { return *$self <= other; }
  bool operator>=(const TYPE &other) { return *$self >= other; }
}
%enddef
%define %std_comp_methods(TYPE...)
%std_equal_methods(TYPE)
%std_order_methods(TYPE)
%enddef
