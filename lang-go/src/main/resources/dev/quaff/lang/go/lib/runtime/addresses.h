/* A gotype typemap can make a number, a string or a slice of any pointer. Whichever it is, it starts with the address. */
SWIGINTERNINLINE uintptr_t Quaff_AddressIn(const void *value, size_t size) {
  uintptr_t address = 0;
  memcpy(&address, value, size < sizeof address ? size : sizeof address);
  return address;
}

#undef QUAFF_TO_POINTER
#define QUAFF_TO_POINTER(handle) Quaff_AddressIn(&(handle), sizeof(handle))

#ifdef __cplusplus
namespace quaff {
/* Fits a pointer of any type. An address crosses with its own type where a user's typemap may see it. */
struct AnyAddress {
  uintptr_t value;
  template <class T> operator T *() const { return reinterpret_cast<T *>(value); }
};
}

#undef QUAFF_TO_HANDLE
#define QUAFF_TO_HANDLE(...) (quaff::AnyAddress{(uintptr_t)(__VA_ARGS__)})
#endif
