/* A converted value: one that was built here, or one that an object of the language lends. */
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
  void borrow(T *object) { pointer = object; }
  T *get() const { return pointer; }
  T take() { return owns() ? T(pass(*pointer)) : T(source(*pointer)); }

private:
  bool owns() const { return static_cast<const void *>(pointer) == storage; }
  void clear() {
    if (owns()) pointer->~T();
    pointer = nullptr;
  }

  T *pointer;
  alignas(T) unsigned char storage[sizeof(T)];
};

} // namespace quaff
