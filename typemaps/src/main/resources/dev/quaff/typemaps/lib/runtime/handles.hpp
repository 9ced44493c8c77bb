/* A value that crosses as a number: the address of a copy, which whoever has the number owns. */
#include <stdint.h>

namespace quaff {

template <class T> long long new_handle(T &&value) {
  return static_cast<long long>(reinterpret_cast<intptr_t>(new typename std::decay<T>::type(std::forward<T>(value))));
}

template <class T> T &at_handle(long long handle) { return *reinterpret_cast<T *>(static_cast<intptr_t>(handle)); }

template <class T> void drop_handle(long long handle) { delete &at_handle<T>(handle); }

template <class T> T take_handle(long long handle) {
  if (!handle) QUAFF_THROW(std::invalid_argument("the value is null"));
  std::unique_ptr<T> held(&at_handle<T>(handle));
  return std::move(*held);
}

} // namespace quaff
