/* A converted value: one that was built here, or one that an object of the language lends. */
#include <initializer_list>

/* Each type of number, and its part in the names of its conversions. */
#define QUAFF_EACH_NUMBER(MACRO) \
  MACRO(bool, bool) MACRO(char, char) MACRO(signed char, signed_SS_char) MACRO(unsigned char, unsigned_SS_char) \
  MACRO(short, short) MACRO(unsigned short, unsigned_SS_short) MACRO(int, int) MACRO(unsigned int, unsigned_SS_int) \
  MACRO(long, long) MACRO(unsigned long, unsigned_SS_long) MACRO(long long, long_SS_long) \
  MACRO(unsigned long long, unsigned_SS_long_SS_long) MACRO(float, float) MACRO(double, double)

namespace quaff {

template <class T> class Held {
public:
  Held() : pointer(nullptr) {}
  Held(const Held &) = delete;
  ~Held() { clear(); }

  template <class... Arguments> T &emplace(Arguments &&...arguments) {
    clear();
    return *(pointer = ::new (static_cast<void *>(storage)) T(std::forward<Arguments>(arguments)...));
  }
  void borrow(T *object) { clear(), pointer = object; }
  /* Replaces what is lent by a copy. */
  void own() {
    T *lent = pointer;
    if (!owns()) emplace(source(*lent));
  }
  bool owns() const { return static_cast<const void *>(pointer) == storage; }
  T *get() const { return pointer; }
  T take() { return owns() ? T(pass(*pointer)) : T(source(*pointer)); }

private:
  void clear() {
    if (owns()) pointer->~T();
    pointer = nullptr;
  }

  T *pointer;
  alignas(T) unsigned char storage[sizeof(T)];
};

template <class T> using Plain = typename std::remove_cv<T>::type;

/* A held value as a parameter of some type takes it. */
template <class Parameter, class T, If<std::is_lvalue_reference<Parameter>::value> = 0> T &as_argument(Held<T> &held) { return *held.get(); }
template <class Parameter, class T, If<!std::is_lvalue_reference<Parameter>::value> = 0> T as_argument(Held<T> &held) { return held.take(); }

/* The first failure among some conversions; or else whether any was loose. */
inline int all_loaded(std::initializer_list<int> results) {
  int loose = SWIG_OK;
  for (int result : results) {
    if (result < 0) return result;
    loose |= result & QUAFF_LOOSE;
  }
  return loose;
}

/* C++11 has no std::index_sequence. */
template <size_t... Index> struct IndexList {};
template <size_t Count, size_t... Index> struct Indices : Indices<Count - 1, Count - 1, Index...> {};
template <size_t... Index> struct Indices<0, Index...> : IndexList<Index...> {};

} // namespace quaff
