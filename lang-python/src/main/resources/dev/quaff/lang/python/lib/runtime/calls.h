/* Taking a call's arguments, and building its result. */
#define QUAFF_PARAMETERS                                                           \
  PyObject *self QUAFF_UNUSED, PyObject *const *quaff_arguments QUAFF_UNUSED,       \
      Py_ssize_t quaff_count QUAFF_UNUSED, PyObject *quaff_keywords QUAFF_UNUSED
#define QUAFF_FORWARD self, quaff_arguments, quaff_count, quaff_keywords

/* The names are the function's and then each parameter's, with a space between them. */
#define QUAFF_UNPACK(names, least, most, into) \
  if (!Quaff_Unpack(names, least, most, into, quaff_arguments, quaff_count, quaff_keywords)) SWIG_fail

/* From SWIG 4.3 on, a null result stays among the outputs. A wrapper that may have one hides this constant with a zero. */
enum { quaff_is_void = 1 };
#define SWIG_AppendOutput(result, ...) Quaff_AppendOutput(result, __VA_ARGS__, quaff_is_void)
#define t_output_helper(result, value) Quaff_AppendToTuple(result, value)

/* The position of a word among those before any bar, or -1. A slash joins two words that have one position. */
SWIGINTERN Py_ssize_t Quaff_FindWord(const char *words, const char *word) {
  Py_ssize_t index;
  for (index = 0; *words && *words != '|';) {
    size_t length = strcspn(words, " /");
    if (length == strlen(word) && !memcmp(words, word, length)) {
      return index;
    }
    index += words[length] != '/';
    words += length + (words[length] != '\0');
  }
  return -1;
}

SWIGINTERN int Quaff_BadCall(const char *names, const char *format, ...) {
  va_list values;
  PyObject *function = PyUnicode_FromStringAndSize(names, (Py_ssize_t)strcspn(names, " ")), *why;
  va_start(values, format);
  why = function ? PyUnicode_FromFormatV(format, values) : NULL;
  va_end(values);
  if (why) {
    PyErr_Format(PyExc_TypeError, "%U() %U", function, why);
  }
  Py_XDECREF(function);
  Py_XDECREF(why);
  return 0;
}

SWIGINTERN QUAFF_NOINLINE int Quaff_UnpackSlowly(const char *names, Py_ssize_t least, Py_ssize_t most, PyObject **into,
                                                 PyObject *const *arguments, Py_ssize_t count, PyObject *keywords) {
  const char *parameters = names + strcspn(names, " ");
  Py_ssize_t at;
  parameters += *parameters == ' ';
  if (count > most) {
    return Quaff_BadCall(names, "takes %s%zd argument%s (%zd given)", least < most ? "at most " : "", most, most == 1 ? "" : "s", count);
  }
  for (at = 0; at < count; ++at) {
    into[at] = arguments[at];
  }
  for (at = 0; keywords && at < PyTuple_GET_SIZE(keywords); ++at) {
    PyObject *keyword = PyTuple_GET_ITEM(keywords, at);
    const char *text = PyUnicode_AsUTF8(keyword);
    Py_ssize_t index = text ? Quaff_FindWord(parameters, text) : -1;
    if (index < 0 || index >= most || into[index]) {
      PyErr_Clear();
      return Quaff_BadCall(names, index < 0 ? "got an unexpected keyword argument '%U'" : "got multiple values for argument '%U'", keyword);
    }
    into[index] = arguments[count + at];
  }
  for (at = 0; at < least; ++at) {
    char name[80];
    size_t length = strcspn(parameters, " ");
    if (!into[at]) {
      PyOS_snprintf(name, sizeof name, "%.*s", (int)strcspn(parameters, " /"), parameters);
      return Quaff_BadCall(names, "missing required argument '%s' (position %zd)", name, at + 1);
    }
    parameters += length + (parameters[length] == ' ');
  }
  return 1;
}

/* Puts the arguments in the order of some parameters, if they fit those. It raises no error. */
SWIGINTERN QUAFF_NOINLINE int Quaff_Arrange(const char *parameters, Py_ssize_t least, Py_ssize_t most, PyObject **into,
                                            PyObject *const *arguments, Py_ssize_t count, PyObject *keywords) {
  Py_ssize_t at;
  for (at = 0; at < count && at < most; ++at) {
    into[at] = arguments[at];
  }
  for (at = 0; at < PyTuple_GET_SIZE(keywords); ++at) {
    const char *keyword = PyUnicode_AsUTF8(PyTuple_GET_ITEM(keywords, at));
    Py_ssize_t index = keyword ? Quaff_FindWord(parameters, keyword) : (PyErr_Clear(), -1);
    if (index < 0 || index >= most || into[index]) return 0;
    into[index] = arguments[count + at];
  }
  for (at = 0; at < least; ++at) {
    if (!into[at]) return 0;
  }
  return count <= most;
}

SWIGINTERNINLINE int Quaff_Unpack(const char *names, Py_ssize_t least, Py_ssize_t most, PyObject **into,
                                  PyObject *const *arguments, Py_ssize_t count, PyObject *keywords) {
  Py_ssize_t at;
  if (QUAFF_LIKELY(!keywords && count >= least && count <= most)) {
    for (at = 0; at < most; ++at) {
      into[at] = at < least || at < count ? arguments[at] : NULL;
    }
    return 1;
  }
  return Quaff_UnpackSlowly(names, least, most, into, arguments, count, keywords);
}

/* The arguments from some position on, as a new tuple. */
SWIGINTERN PyObject *Quaff_Rest(PyObject *const *arguments, Py_ssize_t count, Py_ssize_t from) {
  PyObject *rest = PyTuple_New(count > from ? count - from : 0);
  Py_ssize_t at;
  for (at = from; rest && at < count; ++at) {
    PyTuple_SET_ITEM(rest, at - from, Quaff_NewRef(arguments[at]));
  }
  return rest;
}

/* Calls a function that %native names, which takes its arguments as a tuple. */
SWIGINTERN PyObject *Quaff_CallNative(PyCFunction function, QUAFF_PARAMETERS) {
  PyObject *arguments = quaff_keywords ? PyErr_Format(PyExc_TypeError, "this function takes no keyword arguments")
                                       : Quaff_Rest(quaff_arguments, quaff_count, 0);
  PyObject *result = arguments ? function(self, arguments) : NULL;
  Py_XDECREF(arguments);
  return result;
}

#ifdef __cplusplus
namespace quaff {
namespace {

/* Lives while an overload is chosen and called. An iterator can be read only once, so its items are kept that long. */
class Choice {
public:
  Choice() { ++depth; }
  ~Choice() {
    if (--depth == 0 && drained) forget();
  }

  /* An iterator's items, as a new tuple; or null. */
  static QUAFF_UNUSED PyObject *drain(PyObject *iterator) {
    for (PyObject *entry = drained; entry; entry = PyTuple_GET_SIZE(entry) == 3 ? PyTuple_GET_ITEM(entry, 2) : nullptr) {
      if (PyTuple_GET_ITEM(entry, 0) == iterator) return Quaff_NewRef(PyTuple_GET_ITEM(entry, 1));
    }
    Ref items(PySequence_Tuple(iterator));
    if (items && depth) {
      PyObject *entry = PyTuple_Pack(drained ? 3 : 2, iterator, items.operator->(), drained);
      if (!entry) return nullptr;
      Py_XSETREF(drained, entry);
    }
    return items.release();
  }

private:
  static QUAFF_COLD void forget() { Py_CLEAR(drained); }

  static int depth;
  static PyObject *drained; /* An iterator, its items, and the entry before this one. */
};
int Choice::depth;
PyObject *Choice::drained;

} // namespace
} // namespace quaff
#define QUAFF_CHOOSING quaff::Choice quaff_choice
#else
#define QUAFF_CHOOSING
#endif

/* An operator that cannot take its operand lets Python try the other one's. */
SWIGINTERN PyObject *Quaff_Decline(void) {
  if (PyErr_Occurred() && !PyErr_ExceptionMatches(PyExc_TypeError)) {
    return NULL;
  }
  PyErr_Clear();
  return Quaff_NewRef(Py_NotImplemented);
}

/* A semicolon ends each prototype, and one that starts with its parameters has the name of the last. */
SWIGINTERN QUAFF_COLD PyObject *Quaff_NoOverload(const char *function, const char *prototypes) {
  PyObject *text = PyUnicode_FromFormat("Wrong number or type of arguments for overloaded function '%s'.\n"
                                        "  Possible C/C++ prototypes are:\n", function);
  const char *name = prototypes, *parameters;
  for (; *prototypes; prototypes = parameters + strcspn(parameters, ";") + 1) {
    parameters = prototypes + strcspn(prototypes, "(;");
    name = parameters == prototypes ? name : prototypes;
    PyUnicode_AppendAndDel(&text, PyUnicode_FromString("    "));
    PyUnicode_AppendAndDel(&text, PyUnicode_FromStringAndSize(name, (Py_ssize_t)strcspn(name, "(;")));
    PyUnicode_AppendAndDel(&text, PyUnicode_FromStringAndSize(parameters, (Py_ssize_t)strcspn(parameters, ";")));
    PyUnicode_AppendAndDel(&text, PyUnicode_FromString("\n"));
  }
  if (text) SWIG_Python_SetErrorObj(PyExc_TypeError, text);
  return NULL;
}

/* "a += b" must leave a the object that owns the pointer, and not a new proxy of it. */
SWIGINTERN PyObject *Quaff_InPlaceResult(PyObject *result, PyObject *self, const void *object) {
  SwigPyObject *holder = result && result != Py_None ? Quaff_HolderOf(result) : NULL;
  if (result != Py_None && (!holder || holder->own || holder->ptr != object)) {
    return result;
  }
  Py_DECREF(result);
  return Quaff_NewRef(self);
}

/* Adds an output argument to a result, or replaces the None of a void function. Both references are taken over. */
SWIGINTERN PyObject *Quaff_AppendOutput(PyObject *result, PyObject *value, int is_void) {
  if (!result || (result == Py_None && is_void) || !value) {
    Py_XDECREF(result);
    return value;
  } else if (!PyList_Check(result)) {
    return Py_BuildValue("[NN]", result, value);
  } else if (PyList_Append(result, value) < 0) {
    Py_CLEAR(result);
  }
  Py_DECREF(value);
  return result;
}

/* The third argument came with SWIG 4.3, and may be left out. */
#ifdef __cplusplus
SWIGINTERNINLINE PyObject *SWIG_Python_AppendOutput(PyObject *result, PyObject *value, int is_void = 1) {
  return Quaff_AppendOutput(result, value, is_void);
}
#else
#define QUAFF_APPEND_OUTPUT(result, value, is_void, ...) Quaff_AppendOutput(result, value, is_void)
#define SWIG_Python_AppendOutput(...) QUAFF_APPEND_OUTPUT(__VA_ARGS__, 1, 1)
#endif

SWIGINTERN PyObject *Quaff_AppendToTuple(PyObject *result, PyObject *value) {
  PyObject *tail, *joined;
  if (!result || result == Py_None || !value) {
    Py_XDECREF(result);
    return value;
  } else if (!PyTuple_Check(result)) {
    return Py_BuildValue("(NN)", result, value);
  }
  tail = Py_BuildValue("(N)", value);
  joined = tail ? PySequence_Concat(result, tail) : NULL;
  Py_XDECREF(tail);
  Py_DECREF(result);
  return joined;
}

/* Gives what a constructor made to the object that is being initialised. Takes the reference. */
SWIGINTERN PyObject *Quaff_Adopt(PyObject *self, PyObject *made, QuaffDirectorLink *link) {
  SwigPyObject *part = made ? Quaff_HolderOf(made) : NULL, *holder = Quaff_HolderOf(self);
  PyObject *result = NULL;
  if (!part) {
    Py_XDECREF(made);
    return made ? PyErr_Format(PyExc_TypeError, "the constructor gave no object") : NULL;
  }
  if (link) {
    link->holder = part;
    part->director = link;
  }
  if (holder && holder->ty) {
    result = Quaff_Pointer_append((PyObject *)holder, (PyObject *)part);
  } else if (holder && Py_TYPE(part) == quaff_registry->pointer_type) {
    Quaff_MoveParts(holder, part);
    Quaff_KeepAttributes(holder);
    result = SWIG_Py_Void();
  } else if (PyObject_GenericSetAttr(self, quaff_registry->this_name, (PyObject *)part) == 0) {
    result = SWIG_Py_Void();
  }
  Py_DECREF(made);
  return result;
}

/* A constructor's self is null for a call of the class, None for new_Class, and else the object. */
#define QUAFF_INITIALISES (self && self != Py_None)
#define QUAFF_OWN_NEW (self ? SWIG_POINTER_NEW : SWIG_POINTER_OWN)

/* After a destructor, so that a later call raises an error and does not reach freed memory. */
SWIGINTERNINLINE void Quaff_Forget(PyObject *object) {
  SwigPyObject *holder = Py_REFCNT(object) == 1 && Quaff_IsObject(object) ? Quaff_Unalias(QUAFF_OBJECT(object)) : Quaff_HolderOf(object);
  if (holder && !holder->next && !holder->own) {
    holder->ptr = NULL;
  }
}

SWIGINTERN void Quaff_ReleaseSmartPointer(PyObject *object) {
  SwigPyObject *holder = Quaff_HolderOf(object);
  if (holder && holder->ptr && holder->ty->is_smart) {
    void *pointer = holder->ptr;
    holder->ptr = NULL;
    holder->own = 0;
    holder->ty->release(pointer);
  }
}
#define QUAFF_RELEASE_SMART_POINTER Quaff_ReleaseSmartPointer(self)
