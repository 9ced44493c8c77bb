/* Each fault here must become an error of the target language, after which the module still works. */
%module m
%include <std_string.i>

/* No cleanup is skipped: cleanups() counts the calls of guarded, whether or not they throw. */
%typemap(freearg) int counted "++cleanup_count;";
%{
#include <stdexcept>
static int cleanup_count;
%}

%inline %{
inline void throw_invalid() { throw std::invalid_argument("bad argument"); }
inline void throw_range() { throw std::out_of_range("too far"); }
inline void throw_runtime() { throw std::runtime_error("caf\xC3\xA9 \xF0\x9F\x98\x80"); }
inline void throw_unknown() { throw 42; }

inline int guarded(int counted, const std::string &what) {
  if (counted < 0) throw std::runtime_error(what);
  return counted;
}
inline int cleanups() { return cleanup_count; }

struct Box {
  int size;
  explicit Box(int size) : size(size) {
    if (size < 0) throw std::length_error("negative size");
  }
  int doubled() const { return 2 * size; }
};
inline int by_reference(const Box &box) { return box.size; }
inline int by_value(Box box) { return box.size; }
inline bool is_null(const Box *box) { return !box; }
inline Box *no_box() { return nullptr; }

inline unsigned char next_byte(unsigned char value) { return static_cast<unsigned char>(value + 1); }
inline int same_int(int value) { return value; }
inline long large_long() { return LONG_MAX; }
%}
