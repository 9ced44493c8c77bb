/* Include this before std_string.i or std_wstring.i to also have the string as a wrapped class. */
%include <python/iterators.swg>
#define QUAFF_STD_BASIC_STRING 1
%{
#include <ostream>
#include <string>
%}
%feature("container") std::basic_string;

namespace std {
template <class T> struct char_traits;

template <class T, class Traits = char_traits<T>, class Alloc = allocator<T> > class basic_string {
public:
  typedef T value_type;
  typedef size_t size_type;
  typedef ptrdiff_t difference_type;
  static const size_type npos;
  %feature("nothread");
  %quaff_convertible(SWIG_TYPECHECK_STDSTRING, "quaff_convert", basic_string)

  basic_string();
  basic_string(const basic_string &other);
  basic_string(size_type size, value_type value);
  bool empty() const;
  size_type size() const;
  size_type length() const;
  size_type max_size() const;
  size_type capacity() const;
  void resize(size_type size);
  void resize(size_type size, value_type value);
  Alloc get_allocator() const;
  void reserve(size_type size);
  void clear();
  void shrink_to_fit();
  void swap(basic_string &v);
  void push_back(value_type x);
  const T *c_str() const;
  basic_string substr(size_type position = 0, size_type count = npos) const;
  int compare(const basic_string &other) const;
  size_type find(const basic_string &text, size_type position = 0) const;
  size_type rfind(const basic_string &text, size_type position = npos) const;
  size_type find_first_of(const basic_string &text, size_type position = 0) const;
  size_type find_last_of(const basic_string &text, size_type position = npos) const;
  size_type find_first_not_of(const basic_string &text, size_type position = 0) const;
  size_type find_last_not_of(const basic_string &text, size_type position = npos) const;
  basic_string &append(const basic_string &text);
  basic_string &assign(const basic_string &text);
  basic_string &insert(size_type position, const basic_string &text);
  basic_string &erase(size_type position = 0, size_type count = npos);
  basic_string &replace(size_type position, size_type count, const basic_string &text);
  basic_string &operator+=(const basic_string &v);

  %newobject __add__;
  %newobject __radd__;
  %newobject __getitem__(PySliceObject *);
  %quaff_cursor(iterator, (%quaff_self), quaff::cursor(PYTHON_SELF, *$self, $self->begin()))
  %quaff_cursor(begin, (%quaff_self), quaff::cursor(PYTHON_SELF, *$self, $self->begin()))
  %quaff_cursor(end, (%quaff_self), quaff::cursor(PYTHON_SELF, *$self, $self->end()))
  %extend {
    bool __nonzero__() const { return !$self->empty(); }
    size_type __len__() const { return $self->size(); }
    std::basic_ostream<T, Traits> &__rlshift__(std::basic_ostream<T, Traits> &out) const { return out << *$self; }
    basic_string __str__() const { return *$self; }
    basic_string *__add__(const basic_string &v) const { return new basic_string(*$self + v); }
    basic_string *__radd__(const basic_string &v) const { return new basic_string(v + *$self); }
    basic_string *__getitem__(PySliceObject *slice) { return quaff::get_slice(*$self, slice); }
    void __setitem__(PySliceObject *slice, const basic_string &v) { quaff::set_slice(*$self, slice, v); }
    void __delitem__(PySliceObject *slice) { quaff::delete_slice(*$self, slice); }
    void __delitem__(difference_type i) { $self->erase(quaff::locate(*$self, i)); }
    bool operator==(const basic_string &v) const { return *$self == v; }
    bool operator!=(const basic_string &v) const { return *$self != v; }
    bool operator<(const basic_string &v) const { return *$self < v; }
    bool operator>(const basic_string &v) const { return *$self > v; }
    bool operator<=(const basic_string &v) const { return *$self <= v; }
    bool operator>=(const basic_string &v) const { return *$self >= v; }
  }
  %quaff_indexable(basic_string)
};
}

%define %quaff_wrap_string(NAME, CHAR)
%naturalvar std::basic_string<CHAR>;
namespace std { typedef basic_string<CHAR> NAME; }
%template(NAME) std::basic_string<CHAR>;
%enddef
