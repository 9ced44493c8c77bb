/* What the mixins of the containers need of C++. */
namespace quaff {
namespace {

/* An element is a copy, or keeps the container alive if it cannot be copied. */
template <class T> VALUE element_of(VALUE self, const T &item) {
  VALUE made = cast(item);
  if (!std::is_copy_constructible<T>::value) Quaff_KeepAlive(made, self);
  return made;
}

template <class C> VALUE elements_of(VALUE self, const C &container) {
  return cast_items(container, [&](const typename C::value_type &item) { return element_of(self, item); });
}

template <class C> VALUE values_for(VALUE self, const C &map, const typename C::key_type &key) {
  VALUE list = Quaff_NewList();
  for (auto range = map.equal_range(key); range.first != range.second; ++range.first) Quaff_ListAppend(list, element_of(self, range.first->second));
  return list;
}

/* Replaces some elements by those of an array. Nothing changes unless they all convert. */
QUAFF_NEEDING(CanMove<T>::value, void, splice, (C &container, size_t start, size_t count, VALUE array), {
  C items;
  if (load_items<T>(array, static_cast<size_t>(RARRAY_LEN(array)), [&](size_t, Held<T> &item) { append(items, item); }) < 0) {
    QUAFF_THROW(Unsupported("a value does not fit the container's element type"));
  }
  if (start > container.size()) resize(container, start);
  auto from = std::next(container.begin(), static_cast<ptrdiff_t>(start));
  auto to = std::next(from, static_cast<ptrdiff_t>(std::min(count, container.size() - start)));
  insert_by(container, erase(container, from, to), [&](C &end) {
    for (auto next = items.cbegin(); next != items.cend(); ++next) push_copy(end, static_cast<const T &>(*next));
  });
})

} // namespace
} // namespace quaff
