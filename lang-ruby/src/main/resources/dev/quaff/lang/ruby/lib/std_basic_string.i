/* Include this before std_string.i or std_wstring.i to also have the string as a wrapped class, String or Wstring. */
%include <ruby/containers.swg>
#define QUAFF_STD_BASIC_STRING 1
%{
#include <string>
%}
%feature("container") std::basic_string;
%feature("ruby:members", "Text") std::basic_string;

%define %quaff_string_search(NAME)
size_type NAME(const basic_string &text) const;
size_type NAME(const basic_string &text, size_type start) const;
%enddef

namespace std {
template <class T> struct char_traits;

template <class T, class Traits = char_traits<T>, class Alloc = allocator<T> > class basic_string {
public:
  typedef T value_type;
  %quaff_wrapped_container(basic_string, SWIG_TYPECHECK_STDSTRING, "quaff_convert")
  %quaff_indexable
  void clear();
  const T *c_str() const;
  int compare(const basic_string &other) const;
  static const size_type npos;
  size_type max_size() const;
  size_type capacity() const;
  void reserve(size_type size);
  void shrink_to_fit();
  void resize(size_type size);
  void resize(size_type size, T filler);
  basic_string substr(size_type start = 0, size_type count = npos) const;
  %foreach(%quaff_string_search, find, rfind, find_first_of, find_last_of, find_first_not_of, find_last_not_of)
  %newobject __add__;
  %newobject __radd__;
  %extend {
    void assign(const basic_string &text) { $self->assign(text); }
    void assign(size_type count, T character) { $self->assign(count, character); }
    void insert(size_type start, const basic_string &text) { $self->insert(start, text); }
    void erase(size_type start = 0, size_type count = (size_t)-1) { $self->erase(start, count); }
    void replace(size_type start, size_type count, const basic_string &text) { $self->replace(start, count, text); }
    basic_string *__radd__(const basic_string &other) const { return new basic_string(other + *$self); }
    basic_string __str__() const { return *$self; }
    basic_string *__add__(const basic_string &other) const { return new basic_string(*$self + other); }
    int __cmp__(const basic_string &other) const { return $self->compare(other); }
  }
  %quaff_basic_method(void, append, (const basic_string &text), $self->append(text))
};
}

%define %quaff_wrap_string(NAME, CHAR)
%naturalvar std::basic_string<CHAR>;
%warnfilter(SWIGWARN_RUBY_WRONG_NAME) std::basic_string<CHAR>;
namespace std { typedef basic_string<CHAR> NAME; }
%template(NAME) std::basic_string<CHAR>;
%enddef
