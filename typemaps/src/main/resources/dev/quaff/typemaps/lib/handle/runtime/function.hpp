/* The language's functions as std::function, and the other way. */
#include <functional>
#include <tuple>

namespace quaff {
namespace {

/* A wrapped object that the callee may change is lent. Anything else is converted. */
template <class Declared, class T> QuaffHandle cast_argument(T &value) {
  swig_type_info *type = Described<T>::type;
  if (!std::is_lvalue_reference<Declared>::value) return give(value);
  return !std::is_const<T>::value && type && type->clientdata ? SWIG_NewInstanceObj(std::addressof(value), type, 0) : cast(value);
}

template <class R, class... Arguments> struct Convert<std::function<R(Arguments...)>> {
  typedef std::function<R(Arguments...)> Function;

  struct Callback {
    static_assert(!std::is_reference<R>::value, "a callback cannot return a C++ reference");
    Kept callable;

    R operator()(Arguments... arguments) const {
      QUAFF_CALLBACK_SCOPE;
      QuaffHandle reply = {}, handles[] = {cast_argument<Arguments>(arguments)..., reply};
      if (Quaff_Call(callable.get(), sizeof...(Arguments), handles, &reply) < 0) throw ForeignError(reply, "a callback has failed");
      return take(reply, static_cast<Plain<R> *>(nullptr));
    }

    static void take(QuaffHandle, void *) {}
    template <class T> static T take(QuaffHandle reply, T *) {
      Held<T> held;
      int result = quaff::load(reply, held);
      if (result < 0) throw ForeignError(Quaff_ErrorCode(result), "a callback has returned a value that does not fit its C++ type");
      return held.take();
    }
  };

  static int load(QuaffHandle object, Held<Function> &out) {
    if (Quaff_IsNull(object)) return out.emplace(), SWIG_OK;
    if (SWIG_IsOK(load_wrapped(object, out))) return SWIG_OK;
    return Quaff_IsCallable(object) ? (out.emplace(Callback{Kept(object)}), SWIG_OK) : SWIG_TypeError;
  }

  static QuaffHandle cast(const Function &function) {
    if (const Callback *own = function.template target<Callback>()) return Quaff_NewAlias(own->callable.get());
    return function ? Quaff_NewCallable(call, new Function(function), release<Function>) : Quaff_NewNull();
  }

  static int call(void *function, size_t count, const QuaffHandle *arguments, QuaffHandle *reply) {
    try {
      if (count != sizeof...(Arguments)) throw ForeignError(SWIG_TypeError, "the function takes " + std::to_string(sizeof...(Arguments)) + " arguments");
      return *reply = call_with(*static_cast<Function *>(function), arguments, Indices<sizeof...(Arguments)>()), SWIG_OK;
    } catch (...) {
      return *reply = current_error(), SWIG_ERROR;
    }
  }

  template <size_t... Index> static QuaffHandle call_with(Function &function, const QuaffHandle *arguments QUAFF_UNUSED, IndexList<Index...>) {
    std::tuple<Held<typename std::decay<Arguments>::type>...> held QUAFF_UNUSED;
    int result = all_loaded({quaff::load(arguments[Index], std::get<Index>(held))...});
    if (result < 0) throw ForeignError(Quaff_ErrorCode(result), "an argument does not fit the C++ function");
    return reply_of([&]() -> R { return function(as_argument<Arguments>(std::get<Index>(held))...); }, std::is_void<R>());
  }

  template <class Call> static QuaffHandle reply_of(Call run, std::true_type) { return run(), Quaff_NewNull(); }
  template <class Call> static QuaffHandle reply_of(Call run, std::false_type) {
    R value = run();
    return give(value);
  }
};

} // namespace
} // namespace quaff
