/* The iterator classes, and the members of the containers that give or take one. */
%fragment("quaff_cursors", "runtime", fragment="quaff_members") %contents "runtime/cursors.hpp"
%fragment("quaff_cursors");

namespace swig {
%feature("ruby:members", "Cursor") ConstIterator;
%nodirector ConstIterator;
%nodirector Iterator;
%newobject ConstIterator::dup;
%newobject Iterator::dup;

class ConstIterator {
public:
  %rename(value) value;
  %rename(dup) dup;
  %foreach(%quaff_basic, advance, since, equal)
  virtual ~ConstIterator();
  virtual VALUE value() const = 0;
  virtual ConstIterator *dup() const = 0;
  virtual void advance(ptrdiff_t steps) = 0;
  virtual ptrdiff_t since(const ConstIterator &other) const = 0;
  virtual bool equal(const ConstIterator &other) const = 0;
};

class Iterator : public ConstIterator {
public:
  %rename("value=") assign;
  virtual Iterator *dup() const = 0;
  virtual void assign(VALUE item) = 0;
};
}

/* For the user's functions that take or give a container's iterator. */
%define %quaff_iterator_type(NAME, OTHER, MAKE, CLASS)
class NAME;
%typemap(out, noblock=1) NAME { $result = SWIG_NewPointerObj(swig::MAKE(quaff::value($1), self), swig::CLASS::descriptor(), SWIG_POINTER_OWN); }
%typemap(in, noblock=1) NAME (quaff::Identity< $1_ltype > temp) {
  %check_argument(quaff::load_position< OTHER >($input, &temp));
  $1 = temp;
}
%typecheck(SWIG_TYPECHECK_POINTER) NAME { $1 = SWIG_CheckState(quaff::load_position< OTHER >($input, ($1_ltype *)0)); }
%enddef

%define %quaff_forward_cursors(CLASS)
%quaff_iterator_type(iterator, CLASS::iterator, make_nonconst_iterator, Iterator)
%quaff_iterator_type(const_iterator, CLASS::iterator, make_const_iterator, ConstIterator)
%alias quaff_begin "begin";
%quaff_basic_method(VALUE, begin, (VALUE quaff_self), return quaff::cursor(quaff_self, *$self, $self->begin()))
%extend { VALUE end(VALUE quaff_self) { return quaff::cursor(quaff_self, *$self, $self->end()); } }
%enddef

%define %quaff_reverse_cursors
%extend {
  VALUE rbegin(VALUE quaff_self) { return quaff::reverse_cursor(quaff_self, *$self, $self->rbegin()); }
  VALUE rend(VALUE quaff_self) { return quaff::reverse_cursor(quaff_self, *$self, $self->rend()); }
}
%enddef

%define %quaff_key_cursors
%quaff_basic_method(VALUE, find, (VALUE quaff_self, const key_type &key), return quaff::cursor(quaff_self, *$self, $self->find(key)))
%extend {
  void quaff_erase(const swig::ConstIterator &at) { $self->erase(quaff::element(*$self, at)); }
  VALUE equal_range(VALUE quaff_self, const key_type &key) {
    auto range = $self->equal_range(key);
    return rb_assoc_new(quaff::cursor(quaff_self, *$self, range.first), quaff::cursor(quaff_self, *$self, range.second));
  }
}
%enddef

%define %quaff_bound_cursors
%extend {
  VALUE lower_bound(VALUE quaff_self, const key_type &key) { return quaff::cursor(quaff_self, *$self, $self->lower_bound(key)); }
  VALUE upper_bound(VALUE quaff_self, const key_type &key) { return quaff::cursor(quaff_self, *$self, $self->upper_bound(key)); }
}
%enddef
