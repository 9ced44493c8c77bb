/* The base of the C++ subclasses through which Lua overrides virtual methods. */
#define QUAFF_SUBCLASS lua_upvalueindex(3)
#define QUAFF_HAS_SUBCLASS lua_istable(L, QUAFF_SUBCLASS)
/* Each object gets a director, since swig_override may give it overriders later. */
#define QUAFF_IS_SUBCLASSED true
#define QUAFF_DIRECTOR_SELF L
#define QUAFF_IS_UPCALL(object) quaff::is_director(L, 1)
#define QUAFF_PURE_VIRTUAL(name) Swig::DirectorPureVirtualException::raise(name)
#define QUAFF_THROW_PURE_VIRTUAL(name) QUAFF_PURE_VIRTUAL(name)
#define QUAFF_PROTECTED(name) QUAFF_FAIL("%s is protected, so only an object of a subclass has it", name)
#define QUAFF_NEEDS_SUBCLASS(name) QUAFF_FAIL("%s is abstract or its constructor is protected; use swig_subclass", name)

/* Throws if an overrider's result could not be converted. */
#define QUAFF_CHECK_RESULT(conversion, type)                                                            \
  do {                                                                                                  \
    int quaff_code = (conversion);                                                                      \
    if (quaff_code < 0)                                                                                 \
      Swig::DirectorTypeMismatchException::raise(lua_pushfstring(                                       \
          L, "in the result of %s, expected '%s' got %s", __func__, type, Quaff_PushFault(L, quaff_code, quaff_reply))); \
  } while (0)

namespace Swig {
inline namespace quaff_abi {

class DirectorException : public quaff::LuaError {
public:
  using quaff::LuaError::LuaError;
  const char *getMessage() const { return what(); }
  [[noreturn]] static void raise(const char *message) { throw DirectorException(std::string(message)); }
};

class DirectorTypeMismatchException : public DirectorException {
public:
  DirectorTypeMismatchException(const char *message = "") : DirectorException(std::string("director type mismatch ") + message) {}
  [[noreturn]] static void raise(const char *message) { throw DirectorTypeMismatchException(message); }
};

class DirectorMethodException : public DirectorException {
public:
  explicit DirectorMethodException(lua_State *L) : DirectorException(L) {}
  DirectorMethodException(const char *message = "") : DirectorException(std::string("director method error ") + message) {}
  [[noreturn]] static void raise(const char *message) { throw DirectorMethodException(message); }
};

class DirectorPureVirtualException : public DirectorException {
public:
  DirectorPureVirtualException(const char *message = "") : DirectorException(std::string("pure virtual method called: ") + message) {}
  [[noreturn]] static void raise(const char *message) { throw DirectorPureVirtualException(message); }
};

class Director : public quaff::ResultKeeper {
public:
  explicit Director(lua_State *L) : quaff_home(quaff::interpreter_of(L)), link{nullptr, set_owned, this, 0} {}
  Director(const Director &) = delete;

  virtual ~Director() {
    if (swig_lua_userdata *object = link.object) {
      object->link = nullptr;
      object->ptr = object->type->is_smart ? object->ptr : nullptr;
      object->own = object->own && object->type->is_smart;
    }
  }

  /* Pushes the Lua object, if there still is one. */
  bool quaff_push_self(lua_State *L) const {
    if (!link.object) return false;
    lua_getfield(L, LUA_REGISTRYINDEX, QUAFF_KEY("directors"));
    lua_pushlightuserdata(L, &link);
    bool found = Quaff_RawGet(L, -2) == LUA_TUSERDATA;
    lua_remove(L, -2);
    if (!found) lua_pop(L, 1);
    return found;
  }

  /* Becomes the C++ half of the object on top of the stack. */
  void quaff_adopt(lua_State *L) {
    link.object = Quaff_WithUserValue(L);
    link.object->link = &link;
    lua_getfield(L, LUA_REGISTRYINDEX, QUAFF_KEY("directors"));
    lua_pushlightuserdata(L, &link);
    lua_pushvalue(L, -3);
    lua_rawset(L, -3);
    lua_pop(L, 1);
    if (QUAFF_HAS_SUBCLASS) {
      lua_pushvalue(L, QUAFF_SUBCLASS);
      Quaff_JoinSubclass(L);
    } else if (SWIG_VERSION >= 0x040500) {
      Quaff_MakeOverridable(L);
    }
  }

  /* The thread on which to call an overrider, or null if there can be none. */
  lua_State *quaff_thread() const { return link.overridable ? quaff_home->thread : nullptr; }

  /* Hands the object to C++, which then keeps its Lua half alive. */
  void swig_disown() const {
    if (link.object) Quaff_SetOwned(link.object, 0);
  }

  /* Keeps an object that an overrider returned by pointer, for as long as the overrider's own. */
  void quaff_keep_object(int index) const {
    lua_State *L = quaff_home->thread;
    swig_lua_userdata *object = Quaff_ToObject(L, index);
    if (object && (object->own || object->keeps) && quaff_push_self(L)) {
      Quaff_PushUserValue(L, -1);
      Quaff_PushTable(L, -1, ".results");
      lua_pushvalue(L, index);
      lua_pushboolean(L, 1);
      lua_rawset(L, -3);
      lua_pop(L, 3);
    }
  }

  const std::shared_ptr<quaff::Interpreter> quaff_home;

private:
  static void set_owned(QuaffLink *link, int by_lua) {
    Director *director = static_cast<Director *>(link->director);
    lua_State *L = director->quaff_thread();
    bool kept = !by_lua && L && lua_checkstack(L, 4) && director->quaff_push_self(L);
    director->self.reset(kept ? new quaff::Reference(L) : nullptr);
  }

  mutable QuaffLink link;
  std::unique_ptr<quaff::Reference> self;
};

} // namespace quaff_abi
} // namespace Swig

namespace quaff {

/* One call of an overrider. The stack holds the function, the object and then the arguments. */
class OverriderCall {
public:
  OverriderCall(const Swig::Director *director, const char *name) : home(director->quaff_home), L(director->quaff_thread()), top(L ? lua_gettop(L) : 0) {
    if (L && !lua_checkstack(L, 4 * LUA_MINSTACK)) Swig::DirectorException::raise("the Lua stack is full");
    found = L && director->quaff_push_self(L) && (lua_pushstring(L, name), Quaff_PushOwnMember(L, top + 1));
    if (found) {
      lua_insert(L, top + 1);
      lua_pop(L, 1);
    }
  }
  OverriderCall(const OverriderCall &) = delete;
  ~OverriderCall() {
    if (L && home->thread) lua_settop(L, top);
  }

  /* Null if the method is not overridden. */
  lua_State *state() const { return found ? L : nullptr; }

  /* Gives the index of the first result; or zero, with the error on top. The arguments stay. */
  int run() {
    int end = lua_gettop(L);
    if (!lua_checkstack(L, end - top + LUA_MINSTACK)) Swig::DirectorException::raise("the Lua stack is full");
    for (int index = top + 1; index <= end; ++index) lua_pushvalue(L, index);
    if (lua_pcall(L, end - top - 1, LUA_MULTRET, 0) != 0) return 0;
    if (!lua_checkstack(L, LUA_MINSTACK)) Swig::DirectorException::raise("the Lua stack is full");
    if (lua_gettop(L) == end) lua_pushnil(L);
    return end + 1;
  }

private:
  std::shared_ptr<Interpreter> home; /* The overrider may delete its director. */
  lua_State *L;
  int top;
  bool found;
};

/* An object's own methods are found before its class's. So one that comes to a wrapper wants the C++ method. */
SWIGINTERN bool is_director(lua_State *L, int index) {
  swig_lua_userdata *object = Quaff_ToObject(L, index);
  return object && object->link && object->link->overridable;
}

template <class T> void adopt(lua_State *L, T *object) {
  if (Swig::Director *director = Quaff_ToObject(L, -1) ? director_of(object) : nullptr) director->quaff_adopt(L);
}

/* Pushes the Lua object of a director, so that an object keeps its identity; and tells whether it did. */
template <class T> bool push_lua_half(lua_State *L, T *object, int own) {
  Swig::Director *director = director_of(object);
  bool pushed = director && director->quaff_push_self(L);
  if (pushed && own) Quaff_SetOwned(Quaff_ToObject(L, -1), 1);
  return pushed;
}

/* Inside a catch block of a method that must not throw. */
SWIGINTERN QUAFF_COLD void report_unraisable(lua_State *L, const char *method) {
  translate_exception(L);
  fprintf(stderr, "error in %s, which must not throw: %s\n", method, LuaError::text_of(L));
}

} // namespace quaff
