/* Whole containers to and from the language's lists and maps. One template does the work for every %template.
   With QUAFF_WRAPPED_SEQUENCES, a sequence whose class is wrapped is returned as an object of that class. */
namespace quaff {
namespace {

/* A wrapped object of the very type is lent. */
template <class C, class Load> int load_native(QuaffHandle object, Held<C> &out, Load load_list) {
  QuaffHandle list;
  size_t count = 0;
  int wrapped = load_wrapped(object, out);
  return wrapped >= 0 || Quaff_ReadList(object, &list, &count) < 0 ? wrapped : load_list(list, count);
}

template <class C, class Item = Plain<typename C::value_type>> struct ConvertSequence {
  static int load(QuaffHandle object, Held<C> &out) {
    return load_native(object, out, [&](QuaffHandle list, size_t count) {
      C &container = out.emplace();
      reserve(container, count, Prefer<1>());
      return load_items<Item>(list, count, [&](size_t, Held<Item> &item) { append(container, item); });
    });
  }

  static QuaffHandle cast(const C &container) {
#ifdef QUAFF_WRAPPED_SEQUENCES
    if (is_wrapped<C>()) return cast_wrapped(container, std::is_copy_constructible<Item>());
#endif
    return as_list(container);
  }

  static QuaffHandle as_list(const C &container) {
    return cast_items(container, [](const Item &item) { return quaff::cast(item); });
  }

  /* Only what cannot be copied needs more than cast does. */
  template <class Same = Item, If<!std::is_copy_constructible<Same>::value && std::is_same<Same, typename C::value_type>::value> = 0>
  static QuaffHandle give(C &container) {
    return cast_items(container, [](const Item &item) { return quaff::give(const_cast<Item &>(item)); });
  }
};

/* For std::array, whose size a list must have. */
template <class C, class Item = Plain<typename C::value_type>> struct ConvertArray : ConvertSequence<C> {
  static int load(QuaffHandle object, Held<C> &out) {
    return load_native(object, out, [&](QuaffHandle list, size_t count) {
      C &array = out.emplace();
      return count != array.size() ? SWIG_TypeError : load_items<Item>(list, count, [&](size_t at, Held<Item> &item) { array[at] = item.take(); });
    });
  }
};

template <class C> struct ConvertMap {
  typedef Plain<typename C::key_type> Key;
  typedef Plain<typename C::mapped_type> Value;

  static int load(QuaffHandle object, Held<C> &out) {
    QuaffHandle list;
    size_t count = 0;
    if (load_wrapped(object, out) >= 0) return SWIG_OK;
    if (Quaff_ReadMap(object, &list, &count) < 0) return ConvertSequence<C, std::pair<Key, Value>>::load(object, out);
    C &map = out.emplace();
    for (size_t at = 0; at + 1 < count; at += 2) {
      Held<Key> key;
      Held<Value> value;
      if (quaff::load(Quaff_ListItem(list, at), key) < 0 || quaff::load(Quaff_ListItem(list, at + 1), value) < 0) return SWIG_TypeError;
      map.emplace(key.take(), value.take());
    }
    return SWIG_OK;
  }

  static QuaffHandle cast(const C &map) { return is_wrapped<C>() ? cast_wrapped(map, std::is_copy_constructible<Value>()) : as_map(map); }

  static QuaffHandle as_map(const C &map) {
    QuaffHandle made = Quaff_NewMap();
    for (const auto &entry : map) {
      QuaffHandle key = quaff::cast(entry.first);
      Quaff_MapPut(made, key, quaff::cast(entry.second));
    }
    return made;
  }
};

template <class First, class Second> struct Convert<std::pair<First, Second>> {
  static int load(QuaffHandle object, Held<std::pair<First, Second>> &out) {
    return load_native(object, out, [&](QuaffHandle list, size_t count) {
      Held<Plain<First>> first;
      Held<Plain<Second>> second;
      if (count != 2 || quaff::load(Quaff_ListItem(list, 0), first) < 0 || quaff::load(Quaff_ListItem(list, 1), second) < 0) return SWIG_TypeError;
      return out.emplace(first.take(), second.take()), SWIG_OK;
    });
  }

  static QuaffHandle cast(const std::pair<First, Second> &pair) {
    QuaffHandle list = Quaff_NewList();
    Quaff_ListAppend(list, quaff::cast(pair.first));
    Quaff_ListAppend(list, quaff::cast(pair.second));
    return list;
  }
};

} // namespace
} // namespace quaff
