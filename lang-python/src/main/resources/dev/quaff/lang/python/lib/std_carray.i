/* std::carray<T, N>, an array of a fixed size that SWIG's library added to namespace std. It is a std::array. */
%include <std_array.i>

%{
namespace std {
template <class T, size_t N> using carray = array<T, N>;
}
%}

%feature("container") std::carray;

namespace std {
template <class T, size_t N> class carray {
public:
  %fragment(SWIG_Traits_frag(T));
  typedef T value_type;
  typedef size_t size_type;
  typedef ptrdiff_t difference_type;
  %quaff_convertible(SWIG_TYPECHECK_STDARRAY, "quaff_array", carray)
  carray();
  carray(const carray &other);
  %quaff_cursor(__iter__, (%quaff_self), quaff::cursor(PYTHON_SELF, *$self, $self->begin()))
  %quaff_cursor(begin, (%quaff_self), quaff::cursor(PYTHON_SELF, *$self, $self->begin()))
  %quaff_cursor(end, (%quaff_self), quaff::cursor(PYTHON_SELF, *$self, $self->end()))
  %extend {
    static size_type size() { return N; }
    size_type __len__() const { return N; }
    const value_type &__getitem__(difference_type i) const { return quaff::at(*$self, i); }
    void __setitem__(difference_type i, const value_type &v) { quaff::set(*$self, i, v); }
  }
};
}
