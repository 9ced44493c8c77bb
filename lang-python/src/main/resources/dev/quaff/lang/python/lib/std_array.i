/* std::array. A sequence of the right length converts to one. */
%include <python/iterators.swg>
%feature("container") std::array;

%fragment("quaff_array", "header", fragment="quaff_sequences") %{
#include <array>

namespace quaff {
namespace {
template <class T, size_t Size> struct Convert<std::array<T, Size>> : ConvertSequence<std::array<T, Size>> {
  static int load(PyObject *object, Held<std::array<T, Size>> &out) {
    Ref items(items_of(object, std::is_same<T, char>::value));
    if (!items) {
      return load_wrapped(object, out);
    } else if (static_cast<size_t>(PySequence_Fast_GET_SIZE(items.operator->())) != Size) {
      return SWIG_TypeError;
    }
    std::array<T, Size> &array = out.emplace();
    return load_items<T>(items, [&](size_t at, Held<T> &item) { array.at(at) = item.take(); });
  }
};

/* A slice of an array is an array of the same size, so it must take every element. */
template <class C> C *get_whole_slice(C &array, PySliceObject *written) {
  Slice slice(written, array.size());
  if (static_cast<size_t>(slice.length) != array.size()) {
    QUAFF_THROW(std::invalid_argument("a slice of a std::array must have the size of the array"));
  }
  return build<C>([&](C &made) {
    auto next = made.begin();
    slice.each(array, [&](typename C::iterator item) { *next++ = *item; });
  });
}
}
}
%}

%fragment("quaff_array");

namespace std {
template <class T, size_t N> class array {
public:
  %fragment(SWIG_Traits_frag(T));
  typedef T value_type;
  typedef T &reference;
  typedef const T &const_reference;
  %quaff_container(array, SWIG_TYPECHECK_STDARRAY)
  %newobject __getitem__(PySliceObject *);
  void fill(const value_type &u);
  %extend {
    array *__getitem__(PySliceObject *slice) { return quaff::get_whole_slice(*$self, slice); }
    void __setitem__(PySliceObject *slice, const array &v) { quaff::overwrite_slice(*$self, quaff::Slice(slice, $self->size()), v); }
    void __delitem__(PyObject *) { QUAFF_THROW(std::invalid_argument("a std::array cannot lose elements")); }
  }
  %quaff_indexable(array)
};
}
