/* Errors that cross between Lua and C++. */
#include <string>
#ifdef __GLIBCXX__
#include <cxxabi.h>
#endif

namespace quaff {

/* An interpreter, as C++ objects know it that may outlive it. */
struct Interpreter {
  lua_State *thread; /* One of its own, since a coroutine may end. It is null once the interpreter has closed. */
};

SWIGINTERN int forget_interpreter(lua_State *L) {
  std::shared_ptr<Interpreter> &known = *static_cast<std::shared_ptr<Interpreter> *>(lua_touserdata(L, 1));
  known->thread = nullptr;
  known.reset();
  return 0;
}

SWIGINTERN std::shared_ptr<Interpreter> interpreter_of(lua_State *L) {
  lua_getfield(L, LUA_REGISTRYINDEX, QUAFF_KEY("interpreter"));
  auto *known = static_cast<std::shared_ptr<Interpreter> *>(lua_touserdata(L, -1));
  lua_pop(L, 1);
  if (!known) {
    known = ::new (lua_newuserdata(L, sizeof *known)) std::shared_ptr<Interpreter>(new Interpreter());
    lua_newtable(L);
    Quaff_SetFunction(L, "__gc", forget_interpreter);
    (*known)->thread = lua_newthread(L);
    lua_setfield(L, -2, "thread");
    lua_setmetatable(L, -2);
    lua_setfield(L, LUA_REGISTRYINDEX, QUAFF_KEY("interpreter"));
  }
  return *known ? *known : std::make_shared<Interpreter>();
}

/* Keeps a Lua value alive. */
class Reference {
public:
  /* Pops the value. */
  explicit Reference(lua_State *L) : home(interpreter_of(L)), number(luaL_ref(L, LUA_REGISTRYINDEX)) {}
  Reference(const Reference &) = delete;
  ~Reference() {
    if (home->thread && lua_checkstack(home->thread, 2)) luaL_unref(home->thread, LUA_REGISTRYINDEX, number);
  }

  /* Pushes the value, unless it is another interpreter's. */
  bool push(lua_State *L) const { return home == interpreter_of(L) && (lua_rawgeti(L, LUA_REGISTRYINDEX, number), true); }

private:
  std::shared_ptr<Interpreter> home;
  int number;
};

/* Carries a Lua error through C++ frames, to the wrapper that Lua called. */
class LuaError : public std::exception {
public:
  explicit LuaError(const std::string &text) : text(text) {}
  /* Pops the error. */
  explicit LuaError(lua_State *L) : text(text_of(L)), value(std::make_shared<Reference>(L)) {}

  const char *what() const noexcept override { return text.c_str(); }

  void push(lua_State *L) const {
    if (!value || !value->push(L)) lua_pushstring(L, what());
  }

  static const char *text_of(lua_State *L) { return lua_type(L, -1) == LUA_TSTRING ? lua_tostring(L, -1) : "a Lua error that is no string"; }

private:
  std::string text;
  std::shared_ptr<Reference> value;
};

#ifdef QUAFF_EXCEPTIONS
/* LuaJIT, a Lua that was compiled as C++, and a cancelled thread all unwind by exceptions of their own. */
SWIGINTERN bool is_foreign_exception() {
#ifdef __GLIBCXX__
  return !std::current_exception() || strstr(abi::__cxa_current_exception_type()->name(), "lua_longjmp");
#else
  return !std::current_exception();
#endif
}

/* Inside a catch block: pushes the Lua error that fits the C++ exception. */
SWIGINTERN QUAFF_COLD void translate_exception(lua_State *L) {
  if (is_foreign_exception()) throw;
  try {
    try {
      throw;
    } catch (const LuaError &error) {
      error.push(L);
    } catch (const std::string &text) {
      SWIG_Error(SWIG_RuntimeError, text.c_str());
    } catch (...) {
      const char *what = "";
      int code = classify_exception(&what);
      SWIG_Error(code, what);
    }
  } catch (...) {
    SWIG_Error(SWIG_UnknownError, "a C++ exception of an unknown type was thrown");
  }
}
#endif

} // namespace quaff
