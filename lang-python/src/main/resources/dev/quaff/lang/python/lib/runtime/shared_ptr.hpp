/* Shared pointers. A proxy of a %shared_ptr class holds one, to the non-const class. */
namespace quaff {
namespace {

template <template <class> class Pointer, class T> struct ConvertShared {
  typedef Pointer<Plain<T>> Holder;

  static int load(PyObject *object, Held<Pointer<T>> &out) { return load(object, out, Described<Holder>::type); }
  static PyObject *cast(const Pointer<T> &pointer) { return cast(pointer, Described<Holder>::type); }

  static int load(PyObject *object, Held<Pointer<T>> &out, swig_type_info *type) {
    void *address = nullptr;
    int own = 0;
    int result = type ? SWIG_ConvertPtrAndOwn(object, &address, type, 0, &own) : SWIG_ERROR;
    Holder *holder = static_cast<Holder *>(address);
    std::unique_ptr<Holder> converted(own & SWIG_CAST_NEW_MEMORY ? holder : nullptr);
    SwigPyObject *python = holder ? Quaff_HolderOf(object) : nullptr;
    if (python && python->director) {
      /* The overriders are in the Python object, so that must last as long as this pointer. */
      PyObject *self = Quaff_NewRef(python->director->self);
      Pointer<void> life(static_cast<void *>(self), [](void *kept) {
        if (!Py_IsInitialized()) return;
        QUAFF_HOLD_LOCK;
        Py_DECREF(static_cast<PyObject *>(kept));
      });
      out.emplace(life, holder->get());
    } else {
      hold_shared(out, holder, converted != nullptr);
    }
    return result;
  }

  static PyObject *cast(const Pointer<T> &pointer, swig_type_info *type) {
#ifdef SWIG_DIRECTORS
    if (PyObject *self = python_half(pointer.get(), 0)) return self;
#endif
    return pointer ? Quaff_FromCopy(new Holder(pointer, const_cast<Plain<T> *>(pointer.get())), type, release<Holder>) : SWIG_Py_Void();
  }
};

} // namespace
} // namespace quaff
