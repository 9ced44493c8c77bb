/* Strings and lists for quaff::Convert. */
namespace quaff {
namespace {

/* For a class that is made from characters and their count. It may also come as a wrapped object. */
template <class Text> int load_text(QuaffHandle object, Held<Text> &out, const char *name) {
  QuaffInstance spare;
  const char *text = nullptr;
  size_t length = 0;
  if (Quaff_InstanceOf(object, &spare)) {
    if (!Described<Text>::type && name) Described<Text>::type = SWIG_TypeQuery(name);
    if (load_wrapped(object, out) >= 0) return SWIG_OK;
  }
  int result = Quaff_ReadText(object, &text, &length);
  if (result >= 0) out.emplace(text, length);
  return result < 0 && Quaff_IsNull(object) ? SWIG_NullReferenceError : result;
}

template <> struct Convert<std::string> {
  static inline int load(QuaffHandle object, Held<std::string> &out) { return load_text(object, out, "std::string *"); }
  static inline QuaffHandle cast(const std::string &text) { return Quaff_NewText(text.data(), text.size()); }
};

template <class Range, class Project> QuaffHandle cast_items(Range &range, Project project) {
  QuaffHandle list = Quaff_NewList();
  for (auto &&item : range) Quaff_ListAppend(list, project(item));
  return list;
}

/* Converts each item of a list, and hands it on. */
template <class Item, class Store> int load_items(QuaffHandle list, size_t count, Store store) {
  int loose = SWIG_OK;
  for (size_t at = 0; at < count; ++at) {
    Held<Item> held;
    int result = load(Quaff_ListItem(list, at), held);
    if (result < 0) return result == SWIG_OverflowError ? result : SWIG_TypeError;
    loose |= result & QUAFF_LOOSE;
    store(at, held);
  }
  return loose;
}

} // namespace
} // namespace quaff

namespace swig {
template <class T> static int asptr(QuaffHandle object, T **out) {
  quaff::Held<T> held;
  int result = quaff::load(object, held);
  if (out && SWIG_IsOK(result)) *out = held.owns() ? new T(held.take()) : held.get();
  return held.owns() ? SWIG_AddNewMask(result) : result;
}

template <class T> static T as(QuaffHandle object) {
  quaff::Held<T> held;
  if (quaff::load(object, held) < 0) QUAFF_THROW(quaff::ForeignError(SWIG_TypeError, "the object has the wrong type"));
  return held.take();
}
} // namespace swig
