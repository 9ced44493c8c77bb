/* Objects with the buffer protocol, such as NumPy's arrays, as C arrays of numbers. */
namespace quaff {
namespace {

class Buffer {
public:
  Buffer() : view() {}
  Buffer(const Buffer &) = delete;
  ~Buffer() { PyBuffer_Release(&view); }

  /* Whether the object is one unbroken row of numbers that are laid out as T is. */
  template <class T> bool open(PyObject *object, bool writable) {
    const char *kinds = std::is_same<T, bool>::value       ? "?"
                        : std::is_floating_point<T>::value ? "fdg"
                        : sizeof(T) == 1 && std::is_same<T, char>::value ? "bBc"
                        : std::is_signed<T>::value         ? "bhilqn"
                        : std::is_integral<T>::value || (std::is_enum<T>::value && sizeof(T) == 1) ? "BHILQNc"
                                                           : "";
    if (!*kinds || !PyObject_CheckBuffer(object)) return false;
    if (PyObject_GetBuffer(object, &view, PyBUF_C_CONTIGUOUS | PyBUF_FORMAT | (writable ? PyBUF_WRITABLE : 0)) < 0) return PyErr_Clear(), false;
    const char *format = view.format ? view.format : "B";
    format += *format == '@' || *format == '=' || *format == (PY_LITTLE_ENDIAN ? '<' : '>');
    return view.ndim == 1 && static_cast<size_t>(view.itemsize) == sizeof(T) && *format && !format[1] && strchr(kinds, *format) &&
           reinterpret_cast<uintptr_t>(view.buf) % alignof(T) == 0;
  }

  template <class T> T *begin() const { return static_cast<T *>(view.buf); }
  size_t size() const { return static_cast<size_t>(view.len / view.itemsize); }

private:
  Py_buffer view;
};

} // namespace
} // namespace quaff
