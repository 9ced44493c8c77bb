/* The macros with which interfaces give a container of their own the members of Python's. Each goes in the body of a
   class that has the usual typedefs. */
%define %swig_sequence_iterator(CLASS...)
%feature("nothread") iterator;
%quaff_cursor(iterator, (%quaff_self), swig::make_output_iterator($self->begin(), $self->begin(), $self->end(), *PYTHON_SELF))
%fragment("quaff_python_sequences");
%pythoncode %{
def __iter__(self):
    return self.iterator()
%}
%enddef
#define %swig_sequence_forward_iterator(CLASS...) %swig_sequence_iterator(CLASS)

%define %swig_container_methods(CLASS...)
%extend {
  bool __nonzero__() const { return !$self->empty(); }
  size_t __len__() const { return $self->size(); }
}
%enddef

%define %swig_sequence_methods(CLASS...)
%swig_sequence_iterator(CLASS)
%swig_container_methods(CLASS)
%newobject __getitem__(PySliceObject *);
%feature("nothread") __getitem__;
%feature("nothread") __setitem__;
%feature("nothread") __delitem__;
%extend {
  CLASS *__getitem__(PySliceObject *slice) { return quaff::get_slice(*$self, slice); }
  const value_type &__getitem__(ptrdiff_t i) const { return quaff::at(*$self, i); }
  void __setitem__(PySliceObject *slice, const CLASS &v) { quaff::set_slice(*$self, slice, v); }
  void __setitem__(ptrdiff_t i, const value_type &x) { quaff::set(*$self, i, x); }
  void __delitem__(PySliceObject *slice) { quaff::delete_slice(*$self, slice); }
  void __delitem__(ptrdiff_t i) { $self->erase(quaff::locate(*$self, i)); }
  value_type pop() { return quaff::pop(*$self); }
  void append(const value_type &x) { $self->push_back(x); }
}
%enddef
#define %swig_sequence_methods_val(CLASS...) %swig_sequence_methods(CLASS)
#define %swig_vector_methods(CLASS...) %swig_sequence_methods(CLASS)
#define %swig_vector_methods_val(CLASS...) %swig_sequence_methods(CLASS)
#define %swig_list_methods(CLASS...) %swig_sequence_methods(CLASS)
#define %swig_deque_methods(CLASS...) %swig_sequence_methods(CLASS)

%define %std_container_methods(CLASS...)
CLASS();
CLASS(const CLASS &other);
bool empty() const;
size_t size() const;
void clear();
void swap(CLASS &v);
%enddef

%define %std_sequence_methods(CLASS...)
%std_container_methods(CLASS)
CLASS(size_t size);
CLASS(size_t size, const value_type &value);
void push_back(const value_type &x);
void assign(size_t n, const value_type &x);
void resize(size_t new_size);
void resize(size_t new_size, const value_type &x);
%extend {
  void pop_back() { quaff::not_empty(*$self).pop_back(); }
  const value_type &front() const { return quaff::at(*$self, 0); }
  const value_type &back() const { return quaff::back(*$self); }
}
%enddef
#define %std_sequence_methods_val(CLASS...) %std_sequence_methods(CLASS)

%define %std_vector_methods(CLASS...)
%std_sequence_methods(CLASS)
void reserve(size_t n);
size_t capacity() const;
%enddef
#define %std_vector_methods_val(CLASS...) %std_vector_methods(CLASS)
