/* Python callables as std::function, and the other way. */
#include <functional>
#include <tuple>

namespace quaff {
namespace {

/* C++ may copy and drop a callback in any thread, and after Python has ended. */
SWIGINTERN std::shared_ptr<PyObject> share_object(PyObject *owned) {
  return std::shared_ptr<PyObject>(owned, [](PyObject *kept) {
    if (!Py_IsInitialized()) return;
    QUAFF_HOLD_LOCK;
    Py_XDECREF(kept);
  });
}

/* Takes the error that is set through C++ frames, which may be another thread's. */
class CallbackError : public std::exception, public PythonError {
public:
  CallbackError() {
    PyObject *kind, *value, *traceback;
    PyErr_Fetch(&kind, &value, &traceback);
    PyErr_NormalizeException(&kind, &value, &traceback);
    Ref held_kind(kind), held_traceback(traceback);
    if (traceback) PyException_SetTraceback(value, traceback);
    error = share_object(value);
  }
  const char *what() const noexcept override { return "a Python callback has failed"; }
  void restore() const override { PyErr_SetObject((PyObject *)Py_TYPE(error.get()), error.get()); }

private:
  std::shared_ptr<PyObject> error;
};

/* A wrapped object that the callee may change is lent. Anything else is converted. */
template <class Declared, class T> PyObject *cast_argument(T &value) {
  swig_type_info *type = Described<T>::type;
  if (!std::is_lvalue_reference<Declared>::value) return give(value);
  return !std::is_const<T>::value && type && type->clientdata ? SWIG_NewPointerObj(std::addressof(value), type, 0) : cast(value);
}

template <class R, class... Arguments> struct Convert<std::function<R(Arguments...)>> {
  typedef std::function<R(Arguments...)> Function;

  struct Callback {
    static_assert(!std::is_reference<R>::value, "a Python callable cannot return a C++ reference");
    std::shared_ptr<PyObject> callable;

    R operator()(Arguments... arguments) const {
      QUAFF_HOLD_LOCK;
      Ref tuple(tuple_of({Ref(cast_argument<Arguments>(arguments))...}));
      Ref reply(tuple ? PyObject_Call(callable.get(), tuple, nullptr) : nullptr);
      if (!reply) throw CallbackError();
      return take(reply, static_cast<Plain<R> *>(nullptr));
    }

    static void take(PyObject *, void *) {}
    template <class T> static T take(PyObject *reply, T *) {
      Held<T> held;
      int result = quaff::load(reply, held);
      if (result < 0) {
        PyErr_Format(SWIG_ErrorType(SWIG_ArgError(result)), "a callback has returned a '%s' that does not fit its C++ type", Py_TYPE(reply)->tp_name);
        throw CallbackError();
      }
      return held.take();
    }
  };

  static int load(PyObject *object, Held<Function> &out) {
    if (object == Py_None) return out.emplace(), SWIG_OK;
    if (PyCFunction_Check(object) && PyCFunction_GET_FUNCTION(object) == call) return out.emplace(native(PyCFunction_GET_SELF(object))), SWIG_OK;
    if (SWIG_IsOK(load_wrapped(object, out))) return SWIG_OK;
    return PyCallable_Check(object) ? (out.emplace(Callback{share_object(Quaff_NewRef(object))}), SWIG_OK) : SWIG_TypeError;
  }

  static PyObject *cast(const Function &function) {
    static PyMethodDef definition = {"function", call, METH_VARARGS, nullptr};
    if (!function) return SWIG_Py_Void();
#ifdef QUAFF_RTTI
    if (const Callback *own = function.template target<Callback>()) return Quaff_NewRef(own->callable.get());
#endif
    if (Described<Function>::type && Described<Function>::type->clientdata) return from_value(function, Described<Function>::type);
    Ref capsule(PyCapsule_New(new Function(function), nullptr, [](PyObject *going) { delete &native(going); }));
    return capsule ? PyCFunction_New(&definition, capsule) : nullptr;
  }

  static Function &native(PyObject *capsule) { return *static_cast<Function *>(PyCapsule_GetPointer(capsule, nullptr)); }

  static PyObject *call(PyObject *capsule, PyObject *arguments) {
    try {
      return call_with(native(capsule), arguments, Indices<sizeof...(Arguments)>());
    } catch (...) {
      return translate_exception(), nullptr;
    }
  }

  template <size_t... Index> static PyObject *call_with(Function &function, PyObject *arguments, IndexList<Index...>) {
    if (PyTuple_GET_SIZE(arguments) != sizeof...(Index)) {
      return PyErr_Format(PyExc_TypeError, "the function takes %d arguments (%zd given)", static_cast<int>(sizeof...(Index)), PyTuple_GET_SIZE(arguments));
    }
    std::tuple<Held<typename std::decay<Arguments>::type>...> held QUAFF_UNUSED;
    int result = all_loaded({quaff::load(PyTuple_GET_ITEM(arguments, Index), std::get<Index>(held))...});
    if (result < 0) return PyErr_Format(SWIG_ErrorType(SWIG_ArgError(result)), "an argument does not fit the C++ function");
    return reply_of([&]() -> R { return function(as_argument<Arguments>(std::get<Index>(held))...); }, std::is_void<R>());
  }

  template <class Call> static PyObject *reply_of(Call run, std::true_type) { return run(), SWIG_Py_Void(); }
  template <class Call> static PyObject *reply_of(Call run, std::false_type) {
    R value = run();
    return give(value);
  }
};

} // namespace
} // namespace quaff
