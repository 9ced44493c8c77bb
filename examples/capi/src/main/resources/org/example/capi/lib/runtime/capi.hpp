/* What Quaff's runtime/flat.h and proxy/strings.swg ask of a language. */
#include <cstdint>
#include <string>

namespace capi {
static thread_local bool failed;
static thread_local std::string message;

static inline void clear() { failed = false; }
static inline void raise(const char *text) { failed = true, message = text; }

/* Becomes whichever pointer the C function returns. */
struct Handle {
  explicit Handle(std::uintptr_t address) : address(address) {}
  template <class T> operator T *() const { return reinterpret_cast<T *>(address); }
  std::uintptr_t address;
};

static inline char *copy(const char *text, size_t size) {
  char *made = static_cast<char *>(calloc(size + 1, 1));
  return made ? static_cast<char *>(memcpy(made, text, size)) : made;
}
} // namespace capi

#define QUAFF_HANDLE capi::Handle
#define QUAFF_RAISE(code, text) capi::raise(text)
#define QUAFF_RAISE_CURRENT { const char *what; quaff::describe_exception(&what); capi::raise(what); }

#define QUAFF_READ_STRING(input) const_cast<char *>(input)
#define QUAFF_FREE_STRING(text) (void)text
#define QUAFF_COPY_STRING(input, size) capi::copy(input, *(size) = strlen(input))
#define QUAFF_NEW_STRING capi::copy

/* C gets only an error's text, so one code does for all. */
enum {
  QUAFF_CODE_bad_cast, QUAFF_CODE_invalid_argument, QUAFF_CODE_length_error, QUAFF_CODE_out_of_range,
  QUAFF_CODE_overflow_error, QUAFF_CODE_range_error, QUAFF_CODE_underflow_error
};
