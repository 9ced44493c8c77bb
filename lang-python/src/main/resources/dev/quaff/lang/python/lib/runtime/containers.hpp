/* Whole containers to and from Python. One template does the work for every %template. */
namespace quaff {
namespace {

/* A list or tuple of an object's items, or null. A wrapped object converts only to its own type. */
SWIGINTERN PyObject *items_of(PyObject *object, bool takes_text) {
  if (PyList_CheckExact(object) || PyTuple_CheckExact(object)) {
    return Quaff_NewRef(object);
  }
  bool iterable = (PySequence_Check(object) || Py_TYPE(object)->tp_iter) && !PyDict_Check(object) && (takes_text || !PyUnicode_Check(object));
  if (!iterable || Quaff_HolderOf(object)) return nullptr;
  PyObject *items = PyIter_Check(object) ? Choice::drain(object) : PySequence_Tuple(object);
  if (!items) PyErr_Clear();
  return items;
}

/* A conversion may run Python code that changes the list, so its size is read each time. */
template <class Item, class Store> int load_items(PyObject *items, Store store) {
  int loose = SWIG_OK;
  for (Py_ssize_t at = 0; at < PySequence_Fast_GET_SIZE(items); ++at) {
    PyObject *item = PySequence_Fast_GET_ITEM(items, at);
    Ref kept(PyFloat_CheckExact(item) || PyLong_CheckExact(item) ? nullptr : Quaff_NewRef(item));
    Held<Item> held;
    int result = load(item, held);
    if (result < 0) {
      return result == SWIG_OverflowError ? result : SWIG_TypeError;
    }
    loose |= result & QUAFF_LOOSE;
    store(static_cast<size_t>(at), held);
  }
  return loose;
}

template <class C, class Project> PyObject *cast_items(const C &container, bool as_list, Project project) {
  Py_ssize_t size = static_cast<Py_ssize_t>(container.size()), at = 0;
  Ref items(as_list ? PyList_New(size) : PyTuple_New(size));
  for (auto next = container.begin(); items && next != container.end(); ++next) {
    if (!(PySequence_Fast_ITEMS(items.operator->())[at++] = project(*next))) {
      return nullptr;
    }
  }
  return items.release();
}

/* A row of numbers, such as a NumPy array, is copied without making an object of each. */
template <class C, class Item = typename C::value_type, If<std::is_arithmetic<Item>::value> = 0>
auto load_buffer(PyObject *object, Held<C> &out, Prefer<1>) -> decltype(out.get()->assign(&out.get()->front(), &out.get()->front()), true) {
  Buffer buffer;
  return buffer.open<Item>(object, false) && (out.emplace(buffer.begin<Item>(), buffer.begin<Item>() + buffer.size()), true);
}
template <class C> bool load_buffer(PyObject *, Held<C> &, Prefer<0>) { return false; }

inline bool read_plain(PyObject *item, double &number) { return PyFloat_CheckExact(item) && (number = PyFloat_AS_DOUBLE(item), true); }
template <class T, If<std::is_integral<T>::value && std::is_signed<T>::value && sizeof(T) >= 4 && !std::is_same<T, wchar_t>::value> = 0>
bool read_plain(PyObject *item, T &number) {
  long long value;
  return Quaff_IsSmallInt(item, &value) && (number = static_cast<T>(value), true);
}

/* A list of plain floats or ints, which run no Python code as they are read. */
template <class C> auto load_plain(PyObject *list, Held<C> &out, Prefer<1>) -> decltype(out.get()->capacity(), read_plain(list, *out.get()->data())) {
  PyObject **items = PySequence_Fast_ITEMS(list);
  size_t count = static_cast<size_t>(PySequence_Fast_GET_SIZE(list)), at = 0;
  typename C::value_type first, *numbers = count && read_plain(items[0], first) ? out.emplace(count).data() : nullptr;
  if (!numbers) return false;
  /* Four at a time, since the loop costs as much as an item. */
  for (; at + 4 <= count; at += 4) {
    if (!QUAFF_LIKELY(read_plain(items[at], numbers[at]) && read_plain(items[at + 1], numbers[at + 1]) &&
                      read_plain(items[at + 2], numbers[at + 2]) && read_plain(items[at + 3], numbers[at + 3]))) return false;
  }
  while (at < count && read_plain(items[at], numbers[at])) ++at;
  return at == count;
}
template <class C> bool load_plain(PyObject *, Held<C> &, Prefer<0>) { return false; }

template <class C, class Item = Plain<typename C::value_type>> struct ConvertSequence {
  static int load(PyObject *object, Held<C> &out) {
    bool is_list = PyList_CheckExact(object) || PyTuple_CheckExact(object);
    if (is_list ? load_plain(object, out, Prefer<1>()) : load_buffer(object, out, Prefer<1>())) return SWIG_OK;
    Ref items(items_of(object, std::is_same<Item, char>::value));
    if (!items) {
      return load_wrapped(object, out);
    }
    C &container = out.emplace();
    reserve(container, static_cast<size_t>(PySequence_Fast_GET_SIZE(items.operator->())), Prefer<1>());
    return load_items<Item>(items, [&](size_t, Held<Item> &item) { append(container, item); });
  }

  static PyObject *cast(const C &container) {
#ifdef SWIG_PYTHON_EXTRA_NATIVE_CONTAINERS
    if (is_wrapped<C>()) return cast_wrapped(container, std::is_copy_constructible<Item>());
#endif
    return cast_items(container, false, [](const Item &item) { return quaff::cast(item); });
  }

  /* Only what cannot be copied needs more than cast does. */
  template <class Same = Item, If<!std::is_copy_constructible<Same>::value && std::is_same<Same, typename C::value_type>::value> = 0>
  static PyObject *give(C &container) {
    return cast_items(container, false, [](const Item &item) { return quaff::give(const_cast<Item &>(item)); });
  }
};

template <class C> struct ConvertMap {
  typedef std::pair<Plain<typename C::key_type>, Plain<typename C::mapped_type>> Item;

  static int load(PyObject *object, Held<C> &out) {
    Ref items(PyDict_Check(object) ? PyDict_Items(object) : Quaff_NewRef(object));
    return items ? ConvertSequence<C, Item>::load(items, out) : SWIG_MemoryError;
  }

  static PyObject *cast(const C &map) { return is_wrapped<C>() ? cast_wrapped(map, std::is_copy_constructible<Item>()) : as_dict(map); }

  static PyObject *as_dict(const C &map) {
    Ref dictionary(PyDict_New());
    for (auto next = map.begin(); dictionary && next != map.end(); ++next) {
      Ref key(quaff::cast(next->first)), value(quaff::cast(next->second));
      if (!key || !value || PyDict_SetItem(dictionary, key, value) < 0) {
        return nullptr;
      }
    }
    return dictionary.release();
  }
};

template <class First, class Second> struct Convert<std::pair<First, Second>> {
  static int load(PyObject *object, Held<std::pair<First, Second>> &out) {
    if (object == Py_None || PyUnicode_Check(object) || !PySequence_Check(object) || SWIG_IsOK(load_wrapped(object, out))) {
      return load_wrapped(object, out);
    }
    Held<Plain<First>> first;
    Held<Plain<Second>> second;
    Ref two(PySequence_Size(object) == 2 ? PySequence_Tuple(object) : nullptr);
    if (!two) PyErr_Clear();
    if (!two || PyTuple_GET_SIZE(two.operator->()) != 2 || quaff::load(PyTuple_GET_ITEM(two.operator->(), 0), first) < 0 ||
        quaff::load(PyTuple_GET_ITEM(two.operator->(), 1), second) < 0) {
      return SWIG_TypeError;
    }
    return out.emplace(first.take(), second.take()), SWIG_OK;
  }

  static PyObject *cast(const std::pair<First, Second> &pair) {
    Ref first(quaff::cast(pair.first)), second(quaff::cast(pair.second));
    return first && second ? PyTuple_Pack(2, first.operator->(), second.operator->()) : nullptr;
  }
};

} // namespace
} // namespace quaff
