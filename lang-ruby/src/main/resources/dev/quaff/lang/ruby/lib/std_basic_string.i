/* Include this before std_string.i or std_wstring.i to also have the string as a wrapped class, String or Wstring. */
%include <ruby/containers.swg>
#define QUAFF_STD_BASIC_STRING 1
%{
#include <string>
%}
%feature("container") std::basic_string;
%feature("ruby:members", "Text") std::basic_string;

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
  %newobject __add__;
  %extend {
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
