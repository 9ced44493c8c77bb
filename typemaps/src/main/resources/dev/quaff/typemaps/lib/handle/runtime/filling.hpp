/* Filling any standard container. */
#include <iterator>
#include <utility>

namespace quaff {
namespace {

/* A new container until it is released. Each std::unique_ptr is some thirty functions to compile. */
template <class C> struct Fresh {
  C *made;
  explicit Fresh(C *given) : made(given) {}
  Fresh(const Fresh &) = delete;
  ~Fresh() {
    if (made) quaff::release<C>(made);
  }
  C *release() {
    C *kept = made;
    return made = nullptr, kept;
  }
};

template <class C> auto reserve(C &container, size_t size, Prefer<1>) -> decltype(container.reserve(size)) {
  container.reserve(size);
}
template <class C> void reserve(C &, size_t, Prefer<0>) {}

/* Each way into a container is much code to compile, so all go through one: a move if that is cheap, or else a copy. */
template <class T>
using Pushed = typename std::conditional<std::is_copy_constructible<T>::value && !std::is_nothrow_move_constructible<T>::value, const T &, T &&>::type;

template <class C, class T> QUAFF_NOINLINE auto push(C &container, T &item, Prefer<1>) -> decltype(container.push_back(std::move(item))) {
  container.push_back(static_cast<Pushed<T>>(item));
}
template <class C, class T> void push(C &container, T &item, Prefer<0>) { container.insert(static_cast<Pushed<T>>(item)); }

/* What cannot be copied is moved. */
template <class C, class T, If<std::is_rvalue_reference<Pushed<T>>::value> = 0> void push_copy(C &container, const T &item) {
  T copy(source(const_cast<T &>(item)));
  push(container, copy, Prefer<1>());
}
template <class C, class T, If<!std::is_rvalue_reference<Pushed<T>>::value> = 0> void push_copy(C &container, const T &item) {
  push(container, const_cast<T &>(item), Prefer<1>());
}

template <class C, class T> void append(C &container, Held<T> &item) {
  if (std::is_rvalue_reference<Pushed<T>>::value) item.own();
  push(container, *item.get(), Prefer<1>());
}

/* Whether a result should be a wrapped container, and not one of the language's own. */
template <class C> bool is_wrapped() { return Described<C>::type && Described<C>::type->clientdata; }

template <class C> QuaffHandle cast_wrapped(const C &container, std::true_type) { return from_value(container, Described<C>::type); }
template <class C> QuaffHandle cast_wrapped(const C &container, std::false_type) {
  return SWIG_NewInstanceObj(std::addressof(container), Described<C>::type, 0);
}

} // namespace
} // namespace quaff
