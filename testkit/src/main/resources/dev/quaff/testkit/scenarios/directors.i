/* A caller overrides Listener's methods, and C++ calls them. */
%module(directors="1") m
%include <std_string.i>
%include <std_shared_ptr.i>
%shared_ptr(Listener)
%feature("director") Listener;
%{
#include <stdexcept>
#include <thread>
static int listener_count, unwind_count;
%}

%inline %{
struct Point {
  int x = 0;
};

class Listener {
public:
  Listener() { ++listener_count; }
  virtual ~Listener() { --listener_count; }
  virtual std::string greet(const std::string &name) { return "hello " + name; }
  virtual int count(int start) = 0;
  virtual Point moved(const Point &point) { return point; }
  virtual void fail() { throw std::invalid_argument("from C++"); }
};
inline int live_listeners() { return listener_count; }

inline std::string call_greet(Listener &listener, const std::string &name) { return listener.greet(name); }
inline int call_moved(Listener &listener, int x) {
  Point point;
  point.x = x;
  return listener.moved(point).x;
}

/* An overrider's error passes through C++, whose destructors run, and reaches the caller. */
inline int call_count(Listener &listener, int start) {
  struct Unwinding {
    ~Unwinding() { ++unwind_count; }
  } unwinding;
  return listener.count(start);
}
inline int unwindings() { return unwind_count; }
inline void call_fail(Listener &listener) { listener.fail(); }

/* An overrider lives as long as a shared_ptr holds it, and can be called on a thread of C++'s own. */
class Hub {
  std::shared_ptr<Listener> listener;
  int result = 0;

public:
  void keep(std::shared_ptr<Listener> kept) { listener = kept; }
  void drop() { listener.reset(); }
  int ask(int start) { return listener->count(start); }
  int ask_on_thread(int start) {
    std::thread([&] { result = listener->count(start); }).join();
    return result;
  }
};
%}
