/* Lua functions as std::function, and the other way. */
#include <functional>
#include <tuple>

namespace quaff {
namespace {

/* A wrapped object that the callee may change is lent. Anything else is converted. */
template <class Declared, class T> int push_argument(lua_State *L, T &value) {
  swig_type_info *type = Described<T>::type;
  bool lent = std::is_lvalue_reference<Declared>::value && !std::is_const<T>::value && type;
  lent ? SWIG_NewPointerObj(L, std::addressof(value), type, 0) : push(L, value, !std::is_lvalue_reference<Declared>::value);
  return SWIG_OK;
}

template <class R, class... Arguments> struct Convert<std::function<R(Arguments...)>> {
  typedef std::function<R(Arguments...)> Function;

  struct Callback {
    static_assert(!std::is_reference<R>::value, "a Lua function cannot return a C++ reference");
    std::shared_ptr<Interpreter> home;
    std::shared_ptr<Reference> callable;

    R operator()(Arguments... arguments) const {
      lua_State *L = home->thread;
      if (!L || !lua_checkstack(L, LUA_MINSTACK)) throw LuaError(std::string("the Lua interpreter has closed, or its stack is full"));
      struct Restore {
        lua_State *L;
        int top;
        ~Restore() { lua_settop(L, top); }
      } restore{L, lua_gettop(L)};
      callable->push(L);
      all_loaded({push_argument<Arguments>(L, arguments)...});
      if (lua_pcall(L, sizeof...(Arguments), 1, 0) != 0) throw LuaError(L);
      return take(L, static_cast<Plain<R> *>(nullptr));
    }

    static void take(lua_State *, void *) {}
    template <class T> static T take(lua_State *L, T *) {
      Held<T> held;
      if (quaff::load(Source{L, lua_gettop(L)}, held) < 0) {
        throw LuaError(std::string("a callback has returned a ") + SWIG_Lua_typename(L, -1) + " that does not fit its C++ type");
      }
      return held.take();
    }
  };

  static int load(Source from, Held<Function> &out) {
    if (lua_isnoneornil(from.L, from.index)) return out.emplace(), SWIG_OK;
    if (!lua_isfunction(from.L, from.index)) return load_wrapped(from, out);
    lua_pushvalue(from.L, from.index);
    std::shared_ptr<Reference> callable = std::make_shared<Reference>(from.L);
    return out.emplace(Callback{interpreter_of(from.L), callable}), SWIG_OK;
  }

  static void push(lua_State *L, const Function &function, bool) {
    const Callback *own = function.template target<Callback>();
    if (!function) {
      lua_pushnil(L);
    } else if (!own || !own->callable->push(L)) {
      static swig_type_info opaque = QUAFF_TYPE("_p_quaff_function", "function", NULL, NULL, 0, NULL, NULL);
      lua_pushlightuserdata(L, QUAFF_CATCHES);
      push_value(L, function, &opaque);
      lua_pushcclosure(L, call, 2);
    }
  }

  static int call(lua_State *L) {
    try {
      Function *function = static_cast<Function *>(Quaff_ToObject(L, lua_upvalueindex(2))->ptr);
      if (!function) throw LuaError(std::string("the C++ function has been freed"));
      return call_with(L, *function, Indices<sizeof...(Arguments)>());
    } catch (...) {
      translate_exception(L);
    }
    return Quaff_Raise(L);
  }

  template <size_t... Index> static int call_with(lua_State *L, Function &function, IndexList<Index...>) {
    std::tuple<Held<typename std::decay<Arguments>::type>...> held QUAFF_UNUSED;
    if (lua_gettop(L) != sizeof...(Index) || all_loaded({quaff::load(Source{L, Index + 1}, std::get<Index>(held))...}) < 0) {
      throw LuaError(std::string("the arguments do not fit the C++ function"));
    }
    return reply_of(L, [&]() -> R { return function(as_argument<Arguments>(std::get<Index>(held))...); }, std::is_void<R>());
  }

  template <class Call> static int reply_of(lua_State *, Call run, std::true_type) { return run(), 0; }
  template <class Call> static int reply_of(lua_State *L, Call run, std::false_type) { return quaff::push(L, run(), true), 1; }
};

} // namespace
} // namespace quaff
