/* Reading and changing a wrapped container, with its positions checked, whatever its elements allow. */
#include <algorithm>

/* Defines an operation that compiles for any element type, and fails if that lacks some ability.
   It is cold so that the element's constructors and destructor are not compiled into each one again. */
#define QUAFF_NEEDING(ability, result, name, parameters, ...)                                                     \
  template <class C, class T = Plain<typename C::value_type>, If<(ability)> = 0> QUAFF_COLD result name parameters { __VA_ARGS__; } \
  template <class C, class T = Plain<typename C::value_type>, If<!(ability)> = 0, class... Unused>                \
  result name(C &, Unused &&...) {                                                                                \
    QUAFF_THROW(Unsupported("the container's element type does not allow " #name));                               \
  }

namespace quaff {
namespace {

template <class C>
using Indexed = std::is_base_of<std::random_access_iterator_tag, typename std::iterator_traits<typename C::iterator>::iterator_category>;

[[noreturn]] QUAFF_UNUSED QUAFF_COLD void out_of_range(const char *message) { QUAFF_THROW(std::out_of_range(message)); }

template <class Iterator> auto step_back(Iterator &at, Prefer<1>) -> decltype(void(--at)) { --at; }
template <class Iterator> void step_back(Iterator &, Prefer<0>) { QUAFF_THROW(Unsupported("this iterator only goes forwards")); }

template <class T> using CanCopy = std::is_copy_constructible<T>;
template <class T> using CanMove = std::is_move_assignable<T>;
template <class T> using CanFill = std::integral_constant<bool, CanCopy<T>::value && std::is_copy_assignable<T>::value>;

/* The element at an index, which may count from the end. */
template <class C> auto locate(C &container, ptrdiff_t index) -> decltype(container.begin()) {
  ptrdiff_t size = static_cast<ptrdiff_t>(container.size());
  if (index < -size || index >= size) out_of_range("index out of range");
  return std::next(container.begin(), index < 0 ? index + size : index);
}

template <class T> const T &lasting(const T &element) { return element; }

/* A vector<bool> has no element to refer to. */
SWIGINTERN const bool &lasting(const bool &element) {
  static const bool values[] = {false, true};
  return values[element];
}

template <class C> const typename C::value_type &at(const C &container, ptrdiff_t index) { return lasting(*locate(container, index)); }

template <class C> const typename C::value_type &back(const C &container) {
  if (container.empty()) out_of_range("the container is empty");
  return lasting(container.back());
}

template <class C> C &not_empty(C &container) {
  if (container.empty()) out_of_range("pop from empty container");
  return container;
}

template <class C> Plain<typename C::value_type> pop(C &container) {
  Plain<typename C::value_type> last(std::move(not_empty(container).back()));
  container.pop_back();
  return last;
}

/* An argument as a new element. What cannot be copied is moved. */
template <class T> Copied<T> element_from(const T &argument) { return source(const_cast<T &>(argument)); }

QUAFF_NEEDING(CanCopy<T>::value, C *, copy, (C &other), return new C(other))
template <class C> void shrink(C &container, size_t size) {
  while (container.size() > size) container.pop_back();
}

/* The item is no element of the container. */
template <class C> QUAFF_NOINLINE void grow(C &container, size_t size, const typename C::value_type &item) {
  if (size / 2 > container.size()) reserve(container, size, Prefer<1>());
  while (container.size() < size) push_copy(container, item);
}

template <class C> QUAFF_NOINLINE void reverse(C &container, ptrdiff_t from, ptrdiff_t to) { std::reverse(container.begin() + from, container.begin() + to); }

/* Inserts what a function appends. That compiles much faster than the container's own ways to insert. */
template <class C, class Append, If<Indexed<C>::value> = 0> typename C::iterator insert_by(C &container, typename C::iterator where, Append add) {
  ptrdiff_t at = where - container.begin(), size = container.end() - container.begin();
  add(container);
  ptrdiff_t end = container.end() - container.begin();
  if (at < size) reverse(container, at, size), reverse(container, size, end), reverse(container, at, end);
  return container.begin() + at;
}
template <class C, class Append, If<!Indexed<C>::value> = 0> typename C::iterator insert_by(C &list, typename C::iterator where, Append add) {
  C added(list.get_allocator());
  add(added);
  typename C::iterator first = added.empty() ? where : added.begin();
  return list.splice(where, added), first;
}

QUAFF_NEEDING(std::is_default_constructible<T>::value, void, resize, (C &container, size_t size), {
  shrink(container, size);
  if (size / 2 > container.size()) reserve(container, size, Prefer<1>());
  while (container.size() < size) {
    T fresh = T();
    push(container, fresh, Prefer<1>());
  }
})
QUAFF_NEEDING(CanCopy<T>::value, void, resize_with, (C &container, size_t size, const typename C::value_type &item), {
  const T kept(item);
  shrink(container, size);
  grow(container, size, kept);
})
QUAFF_NEEDING(CanCopy<T>::value, void, fill, (C &container, size_t size, const typename C::value_type &item), {
  C filled;
  grow(filled, size, item);
  filled.swap(container);
})
QUAFF_NEEDING(CanMove<T>::value, void, set, (C &container, ptrdiff_t index, const typename C::value_type &item),
              *locate(container, index) = T(element_from(item)))
QUAFF_NEEDING(CanMove<T>::value, typename C::iterator, erase, (C &container, typename C::iterator from, typename C::iterator to),
              return container.erase(from, to))
QUAFF_NEEDING(CanMove<T>::value, typename C::iterator, insert, (C &container, typename C::iterator where, const typename C::value_type &item),
              return insert_by(container, where, [&](C &end) { push_copy(end, item); }))
QUAFF_NEEDING(CanFill<T>::value, void, insert_copies, (C &container, typename C::iterator where, size_t count, const typename C::value_type &item), {
  if (count > container.max_size() - container.size()) QUAFF_THROW(std::length_error("the container would be too long"));
  insert_by(container, where, [&](C &end) { resize_with(end, end.size() + count, item); });
})

/* A new container, filled by a function that may throw. */
template <class C, class Fill> C *build(Fill fill_in) {
  Fresh<C> container(new C());
  fill_in(*container.made);
  return container.release();
}

template <class C> typename C::iterator find_key(C &map, const typename C::key_type &key) {
  auto found = map.find(key);
  if (found == map.end()) out_of_range("key not found");
  return found;
}

/* Neither a default constructor nor an assignment is needed. */
template <class C> void set_key(C &map, const typename C::key_type &key, const typename C::mapped_type &value, bool unique) {
  typename C::value_type item(key, element_from(value));
  auto found = unique ? map.find(key) : map.end();
  if (found == map.end() || !try_assign(found->second, item.second, Prefer<1>())) {
    if (found != map.end()) map.erase(found);
    map.insert(std::move(item));
  }
}

} // namespace
} // namespace quaff
