/* Every std::function that the target language implements goes through one director class. Its overrider
   gets the address of a frame, from which it reads the arguments and to which it writes the result. */
#include <functional>
#include <tuple>

struct SwigClosure {
  virtual ~SwigClosure() {}
  virtual void invoke(long long frame) = 0;
};

namespace quaff {

template <class R> struct Reply {
  static_assert(!std::is_reference<R>::value, "a callback of the target language cannot return a C++ reference");
  std::unique_ptr<R> result;
  R take() {
    if (!result) QUAFF_THROW(std::runtime_error("the callback has given no result"));
    return std::move(*result);
  }
};
template <> struct Reply<void> {
  void take() {}
};

template <class Function> struct Frame;
template <class R, class... Arguments> struct Frame<std::function<R(Arguments...)>> : Reply<R> {
  explicit Frame(Arguments &...given) : arguments(given...) {}
  std::tuple<Arguments &...> arguments;

  static long long wrap(std::shared_ptr<SwigClosure> callback) {
    return new_handle(std::function<R(Arguments...)>([callback](Arguments... given) -> R {
      Frame frame(given...);
      callback->invoke(static_cast<long long>(reinterpret_cast<intptr_t>(&frame)));
      return frame.take();
    }));
  }
};

} // namespace quaff
