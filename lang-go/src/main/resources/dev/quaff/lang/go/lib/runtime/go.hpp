/* Exceptions, pointers to members, and the shared pointers that Go holds. */
#include <map>
#include <mutex>
#include <set>

namespace quaff {

/* A panic on its way through C++ frames, which may be those of another module. */
class Panic : public std::runtime_error {
public:
  using std::runtime_error::runtime_error;

  /* The handle of what an overrider panicked with, until Go takes it back; or null. */
  std::shared_ptr<uintptr_t> thrown;
};

#ifdef QUAFF_EXCEPTIONS
SWIGINTERN QUAFF_COLD void raise_current() {
  try {
    throw;
  } catch (const Panic &panic) {
    uintptr_t handle = 0;
    if (panic.thrown && !quaff_pending) std::swap(handle, *panic.thrown);
    Quaff_FileError(handle ? nullptr : panic.what(), handle);
  } catch (...) {
    const char *what = "";
    describe_exception(&what);
    Quaff_FileError(what, 0);
  }
}
#endif

/* A pointer to a member is larger than a pointer, so Go holds the address of a lasting copy. */
template <class Member> void *intern(Member member) {
  static std::mutex lock;
  static std::set<std::string> known;
  std::lock_guard<std::mutex> guard(lock);
  return member ? const_cast<char *>(known.emplace(reinterpret_cast<const char *>(&member), sizeof member).first->data()) : nullptr;
}

/* Go has plain addresses. A shared pointer that it is given waits here, until its Delete function. */
class Shares {
public:
  struct Share {
    size_t size;
    std::shared_ptr<void> pointer;
  };

  static Shares &all() {
    static Shares *shares = new Shares;
    return *shares;
  }

  /* The share of the object that an address is in, or the end. */
  std::multimap<const char *, Share>::iterator find(const char *address) {
    auto after = held.upper_bound(address);
    return after == held.begin() || address >= std::prev(after)->first + std::prev(after)->second.size ? held.end() : std::prev(after);
  }

  std::mutex lock;
  std::multimap<const char *, Share> held;
};

template <class T> auto whole(const T *object, Prefer<1>) -> decltype(dynamic_cast<const void *>(object)) {
  return dynamic_cast<const void *>(object);
}
inline const void *whole(const void *object, Prefer<0>) { return object; }
template <class T> const char *whole(const T *object) { return static_cast<const char *>(whole(object, Prefer<1>())); }

/* Gives up one share of an object, and tells whether there was one. */
template <class T> bool let_go(const T *object) {
  std::shared_ptr<void> last;
  Shares &shares = Shares::all();
  std::lock_guard<std::mutex> guard(shares.lock);
  auto found = object ? shares.find(whole(object)) : shares.held.end();
  if (found == shares.held.end()) return false;
  last.swap(found->second.pointer);
  shares.held.erase(found);
  return true;
}

} // namespace quaff

#ifdef QUAFF_EXCEPTIONS
[[noreturn]] SWIGINTERN void _swig_gopanic(const char *message) {
  throw quaff::Panic(message);
}
#endif
