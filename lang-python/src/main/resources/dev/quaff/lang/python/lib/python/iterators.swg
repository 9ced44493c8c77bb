/* The iterator class, and the members that wrapped containers are made of. */
%include <python/containers.swg>
%fragment("quaff_sequences");

namespace swig {
%nodirector SwigPyIterator;
%feature("nothread") SwigPyIterator::*;
%feature("except", "0") SwigPyIterator::*;
%newobject SwigPyIterator::copy;
%newobject SwigPyIterator::operator+;
%newobject SwigPyIterator::operator-(ptrdiff_t) const;
%keepalive SwigPyIterator::incr;
%keepalive SwigPyIterator::decr;
%keepalive SwigPyIterator::advance;

struct SwigPyIterator {
  virtual ~SwigPyIterator();
  virtual PyObject *value() const = 0;
  SwigPyIterator *incr(size_t n = 1);
  SwigPyIterator *decr(size_t n = 1);
  SwigPyIterator *advance(ptrdiff_t n);
  ptrdiff_t distance(const SwigPyIterator &x) const;
  bool equal(const SwigPyIterator &x) const;
  SwigPyIterator *copy() const;
  PyObject *next();
  PyObject *previous();
  bool operator==(const SwigPyIterator &x) const;
  bool operator!=(const SwigPyIterator &x) const;
  SwigPyIterator &operator+=(ptrdiff_t n);
  SwigPyIterator &operator-=(ptrdiff_t n);
  SwigPyIterator *operator+(ptrdiff_t n) const;
  SwigPyIterator *operator-(ptrdiff_t n) const;
  ptrdiff_t operator-(const SwigPyIterator &x) const;
  %extend {
    PyObject *__next__() { return $self->next(); }
    PyObject *__iter__(PyObject **PYTHON_SELF) { return Quaff_NewRef(*PYTHON_SELF); }
  }
};
}

/* A member that gives a new iterator. */
%define %quaff_cursor(NAME, PARAMETERS, BODY...)
%newobject NAME;
%extend { swig::SwigPyIterator *NAME PARAMETERS { return BODY; } }
%enddef
#define %quaff_self PyObject **PYTHON_SELF

/* The members use the Python API, and raise their own errors whatever %exception says. */
%define %quaff_container(CLASS, PRECEDENCE)
%feature("nothread");
%feature("except", "0");
%quaff_convertible(PRECEDENCE, "quaff_##CLASS", CLASS)
typedef size_t size_type;
typedef ptrdiff_t difference_type;
typedef value_type *pointer;
typedef const value_type *const_pointer;

CLASS();
bool empty() const;
size_type size() const;
void swap(CLASS &v);
%quaff_cursor(iterator, (%quaff_self), quaff::cursor(PYTHON_SELF, *$self, $self->begin()))
%quaff_cursor(begin, (%quaff_self), quaff::cursor(PYTHON_SELF, *$self, $self->begin()))
%quaff_cursor(end, (%quaff_self), quaff::cursor(PYTHON_SELF, *$self, $self->end()))
%extend {
  CLASS(const CLASS &other) { return quaff::copy(const_cast<CLASS &>(other)); }
  bool __nonzero__() const { return !$self->empty(); }
  size_type __len__() const { return $self->size(); }
}
%enddef

%define %quaff_reversible
%quaff_cursor(rbegin, (%quaff_self), quaff::reverse_cursor(PYTHON_SELF, *$self, $self->rbegin()))
%quaff_cursor(rend, (%quaff_self), quaff::reverse_cursor(PYTHON_SELF, *$self, $self->rend()))
%enddef

/* What a sequence of a fixed size can do. */
%define %quaff_indexable(CLASS)
%quaff_reversible
%pythoncode %{
__iter__ = iterator

def __getslice__(self, i, j):
    return self[__builtin__.max(i, 0):__builtin__.max(j, 0)]

def __setslice__(self, i, j, v=()):
    self[__builtin__.max(i, 0):__builtin__.max(j, 0)] = v

def __delslice__(self, i, j):
    del self[__builtin__.max(i, 0):__builtin__.max(j, 0)]
%}
%extend {
  const value_type &__getitem__(difference_type i) const { return quaff::at(*$self, i); }
  void __setitem__(difference_type i, const value_type &x) { quaff::set(*$self, i, x); }
  const value_type &front() const { return quaff::at(*$self, 0); }
  const value_type &back() const { return quaff::back(*$self); }
}
%enddef

%define %quaff_sequence(CLASS, PRECEDENCE)
%quaff_container(CLASS, PRECEDENCE)
%newobject __getitem__(PySliceObject *);
allocator_type get_allocator() const;
void clear();
%quaff_cursor(erase, (%quaff_self, const swig::SwigPyIterator &pos),
    quaff::cursor(PYTHON_SELF, *$self, quaff::erase(*$self, quaff::place(*$self, pos), std::next(quaff::element(*$self, pos)))))
%quaff_cursor(erase, (%quaff_self, const swig::SwigPyIterator &first, const swig::SwigPyIterator &last),
    quaff::cursor(PYTHON_SELF, *$self, quaff::erase(*$self, quaff::place(*$self, first), quaff::range_end(*$self, first, last))))
%quaff_cursor(insert, (%quaff_self, const swig::SwigPyIterator &pos, const value_type &x),
    quaff::cursor(PYTHON_SELF, *$self, quaff::insert(*$self, quaff::place(*$self, pos), x)))
%extend {
  CLASS(size_type size) { return quaff::build< CLASS >([&](CLASS &made) { quaff::resize(made, size); }); }
  CLASS(size_type size, const value_type &value) { return quaff::build< CLASS >([&](CLASS &made) { quaff::fill(made, size, value); }); }
  CLASS *__getitem__(PySliceObject *slice) { return quaff::get_slice(*$self, slice); }
  void __setitem__(PySliceObject *slice, const CLASS &v) { quaff::set_slice(*$self, slice, v); }
  void __delitem__(PySliceObject *slice) { quaff::delete_slice(*$self, slice); }
  void __delitem__(difference_type i) { quaff::erase(*$self, quaff::locate(*$self, i), std::next(quaff::locate(*$self, i))); }
  value_type pop() { return quaff::pop(*$self); }
  void pop_back() { quaff::not_empty(*$self).pop_back(); }
  void append(const value_type &x) { quaff::push_copy(*$self, x); }
  void push_back(const value_type &x) { quaff::push_copy(*$self, x); }
  void assign(size_type n, const value_type &x) { quaff::fill(*$self, n, x); }
  void resize(size_type new_size) { quaff::resize(*$self, new_size); }
  void resize(size_type new_size, const value_type &x) { quaff::resize_with(*$self, new_size, x); }
  void insert(const swig::SwigPyIterator &pos, size_type n, const value_type &x) { quaff::insert_copies(*$self, quaff::place(*$self, pos), n, x); }
}
%quaff_indexable(CLASS)
%enddef

%define %quaff_double_ended
%extend {
  void pop_front() { quaff::not_empty(*$self).pop_front(); }
  void push_front(const value_type &x) { $self->push_front(quaff::element_from(x)); }
}
%enddef

%define %quaff_associative(CLASS, PRECEDENCE)
%quaff_container(CLASS, PRECEDENCE)
void clear();
size_type erase(const key_type &x);
size_type count(const key_type &x) const;
%quaff_cursor(find, (%quaff_self, const key_type &x), quaff::cursor(PYTHON_SELF, *$self, $self->find(x)))
%extend {
  void erase(const swig::SwigPyIterator &pos) { $self->erase(quaff::element(*$self, pos)); }
  void erase(const swig::SwigPyIterator &first, const swig::SwigPyIterator &last) {
    $self->erase(quaff::place(*$self, first), quaff::range_end(*$self, first, last));
  }
  PyObject *equal_range(%quaff_self, const key_type &x) {
    auto range = $self->equal_range(x);
    return Py_BuildValue("(NN)", QUAFF_FROM_CURSOR(quaff::cursor(PYTHON_SELF, *$self, range.first)),
                         QUAFF_FROM_CURSOR(quaff::cursor(PYTHON_SELF, *$self, range.second)));
  }
}
%enddef

%insert("extensions") %{
#define QUAFF_FROM_CURSOR(cursor) SWIG_NewPointerObj(cursor, SWIGTYPE_p_swig__SwigPyIterator, SWIG_POINTER_OWN)
%}

%define %quaff_ordered
%quaff_reversible
%quaff_cursor(lower_bound, (%quaff_self, const key_type &x), quaff::cursor(PYTHON_SELF, *$self, $self->lower_bound(x)))
%quaff_cursor(upper_bound, (%quaff_self, const key_type &x), quaff::cursor(PYTHON_SELF, *$self, $self->upper_bound(x)))
%enddef

%define %quaff_set(CLASS, PRECEDENCE, UNIQUE)
%fragment(SWIG_Traits_frag(Key));
typedef Key key_type;
typedef Key value_type;
typedef value_type &reference;
typedef const value_type &const_reference;
%quaff_associative(CLASS, PRECEDENCE)
%pythoncode %{__iter__ = iterator%}
#if UNIQUE
%extend {
  PyObject *insert(%quaff_self, const value_type &x) {
    auto added = $self->insert(quaff::element_from(x));
    return Py_BuildValue("(NN)", QUAFF_FROM_CURSOR(quaff::cursor(PYTHON_SELF, *$self, added.first)), SWIG_From_bool(added.second));
  }
}
#else
%quaff_cursor(insert, (%quaff_self, const value_type &x), quaff::cursor(PYTHON_SELF, *$self, $self->insert(quaff::element_from(x))))
#endif
%extend {
  const value_type &__getitem__(difference_type i) const { return quaff::at(*$self, i); }
  bool __contains__(const value_type &x) { return $self->find(x) != $self->end(); }
  void append(const value_type &x) { $self->insert(quaff::element_from(x)); }
  void add(const value_type &x) { $self->insert(quaff::element_from(x)); }
  void discard(const value_type &x) { $self->erase(x); }
}
%enddef

%define %quaff_map(CLASS, PRECEDENCE, UNIQUE)
%fragment(SWIG_Traits_frag(Key));
typedef Key key_type;
%fragment(SWIG_Traits_frag(T));
typedef T mapped_type;
typedef std::pair<const Key, T> value_type;
typedef value_type &reference;
typedef const value_type &const_reference;
typedef Alloc allocator_type;
%template() std::pair<Key, T>;
allocator_type get_allocator() const;
%quaff_associative(CLASS, PRECEDENCE)
%quaff_cursor(key_iterator, (%quaff_self), new quaff::Cursor< CLASS >(*PYTHON_SELF, *$self, $self->begin(), quaff::key_of< CLASS >))
%quaff_cursor(value_iterator, (%quaff_self), new quaff::Cursor< CLASS >(*PYTHON_SELF, *$self, $self->begin(), quaff::value_of< CLASS >))
%extend {
  bool __contains__(const key_type &key) { return $self->find(key) != $self->end(); }
  bool has_key(const key_type &key) { return $self->find(key) != $self->end(); }
  const mapped_type &__getitem__(const key_type &key) { return quaff::find_key(*$self, key)->second; }
  void __setitem__(const key_type &key, const mapped_type &x) { quaff::set_key(*$self, key, x, UNIQUE); }
  void __delitem__(const key_type &key) { $self->erase(quaff::find_key(*$self, key)); }
  PyObject *keys() { return quaff::cast_items(*$self, true, quaff::key_of< CLASS >); }
  PyObject *values() { return quaff::cast_items(*$self, true, quaff::value_of< CLASS >); }
  PyObject *items() { return quaff::cast_items(*$self, true, quaff::item_of< CLASS >); }
  PyObject *asdict() { return quaff::ConvertMap< CLASS >::as_dict(*$self); }
}
%pythoncode %{
__iter__ = iterkeys = key_iterator
itervalues = value_iterator
iteritems = iterator
%}
%enddef

%include <compat/container_macros.swg>
