#include <optional>
#include <span>

namespace quaff {
namespace {

/* A buffer is used in place. Any other sequence is copied, and a list gets back what is written. */
template <class Span> class Lent {
  typedef typename Span::element_type Element;
  typedef typename Span::value_type T;

public:
  std::optional<Span> span;

  int load(PyObject *object) {
    if (buffer.open<T>(object, !std::is_const_v<Element>)) return point_at(buffer.begin<Element>(), buffer.size());
    bool takes = std::is_const_v<Element> ? PySequence_Check(object) && !PyUnicode_Check(object) : PyList_Check(object);
    Ref items(takes ? PySequence_Tuple(object) : nullptr);
    if (!items) return PyErr_Clear(), SWIG_TypeError;
    for (Py_ssize_t at = 0; at < PyTuple_GET_SIZE(items.operator->()); ++at) {
      Held<T> held;
      int result = quaff::load(PyTuple_GET_ITEM(items.operator->(), at), held);
      if (result < 0) return result == SWIG_OverflowError ? result : SWIG_TypeError;
      copy.add(held.take());
    }
    list = std::is_const_v<Element> ? nullptr : object;
    return point_at(copy.data(), copy.size());
  }

  void write_back() {
    for (size_t at = 0; list && at < copy.size() && static_cast<Py_ssize_t>(at) < PyList_GET_SIZE(list); ++at) {
      if (PyObject *item = quaff::cast(copy.data()[at])) PyList_SetItem(list, static_cast<Py_ssize_t>(at), item);
    }
  }

private:
  int point_at(Element *first, size_t count) {
    if (Span::extent != std::dynamic_extent && count != Span::extent) return SWIG_ValueError;
    return span.emplace(first, count), SWIG_OK;
  }

  Buffer buffer;
  Row<T> copy;
  PyObject *list = nullptr;
};

template <class T, size_t Extent> struct Convert<std::span<T, Extent>> {
  static PyObject *cast(std::span<T, Extent> span) {
    Ref items(PyTuple_New(static_cast<Py_ssize_t>(span.size())));
    for (size_t at = 0; items && at < span.size(); ++at) {
      if (!(PySequence_Fast_ITEMS(items.operator->())[at] = quaff::cast(span[at]))) return nullptr;
    }
    return items.release();
  }
};

} // namespace
} // namespace quaff
