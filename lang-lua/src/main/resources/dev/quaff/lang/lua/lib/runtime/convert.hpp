/* Converts C++ values by their type, for what typemaps cannot reach: the parts of an optional, a
   tuple or a callback. Each library file adds a specialisation of Convert. Any other class is wrapped. */
namespace quaff {

/* A Lua value, by its place on a stack. */
struct Source {
  lua_State *L;
  int index;
};

namespace {

/* Every load of a module writes the same value here. */
template <class T> struct Described { static swig_type_info *type; };
template <class T> swig_type_info *Described<T>::type;
template <class T> void describe(T *, swig_type_info *type) { Described<Plain<T>>::type = type; }

template <class T> int load_wrapped(Source from, Held<T> &out) {
  void *pointer = nullptr;
  int result = Described<T>::type ? SWIG_ConvertPtr(from.L, from.index, &pointer, Described<T>::type, SWIG_POINTER_NO_NULL) : SWIG_ERROR;
  out.borrow(static_cast<T *>(pointer));
  return result;
}

/* load gives a result code, and push pushes one value. With "last", it may move from the value. */
template <class T, class = int> struct Convert {
  static int load(Source from, Held<T> &out) { return load_wrapped(from, out); }
  static void push(lua_State *L, const T &value, bool last) {
    if (!Described<T>::type) QUAFF_THROW(Unsupported("the C++ type has no conversion to Lua"));
    push(L, const_cast<T &>(value), last, std::is_copy_constructible<T>());
  }
  static void push(lua_State *L, const T &value, bool, std::true_type) { push_value(L, value, Described<T>::type); }
  static void push(lua_State *L, T &value, bool last, std::false_type) {
    last ? give(L, value, std::is_move_constructible<T>()) : give(L, value, std::false_type());
  }
  static void give(lua_State *L, T &value, std::true_type) { push_value(L, std::move(value), Described<T>::type); }
  static void give(lua_State *L, T &value, std::false_type) { SWIG_NewPointerObj(L, std::addressof(value), Described<T>::type, 0); }
};

template <class T> int load(Source from, Held<T> &out) { return Convert<T>::load(from, out); }
template <class T> void push(lua_State *L, const T &value, bool last) {
  if (!lua_checkstack(L, 8)) QUAFF_THROW(std::length_error("the Lua stack is full"));
  Convert<T>::push(L, value, last);
}
template <class T> int check(Source from) {
  Held<T> unused;
  return load(from, unused);
}

/* An element of the table at an index. What the result points to stays alive in the table. */
template <class T> int load_element(Source table, size_t position, Held<T> &out) {
  if (!lua_checkstack(table.L, 8)) return SWIG_MemoryError;
  lua_rawgeti(table.L, table.index, static_cast<int>(position) + 1);
  int result = load(Source{table.L, lua_gettop(table.L)}, out);
  lua_pop(table.L, 1);
  return result;
}

template <class T> struct Convert<T *> {
  static int load(Source from, Held<T *> &out) {
    void *pointer = nullptr;
    swig_type_info *type = std::is_void<T>::value ? nullptr : Described<Plain<T>>::type;
    int result = type || std::is_void<T>::value ? SWIG_ConvertPtr(from.L, from.index, &pointer, type, 0) : SWIG_ERROR;
    return out.emplace((T *)pointer), result;
  }
  static void push(lua_State *L, T *value, bool) { SWIG_NewPointerObj(L, (void *)value, Described<Plain<T>>::type, 0); }
};

template <class T> struct Convert<std::unique_ptr<T>> {
  static int load(Source, Held<std::unique_ptr<T>> &) { return SWIG_TypeError; }
  static void push(lua_State *L, const std::unique_ptr<T> &value, bool last) {
    SWIG_NewPointerObj(L, last ? const_cast<std::unique_ptr<T> &>(value).release() : value.get(), Described<Plain<T>>::type, last);
  }
};

template <class T> struct Convert<T, If<std::is_enum<T>::value>> {
  static int load(Source from, Held<T> &out) {
    long long value = 0;
    int result = Quaff_As_enum(from.L, from.index, &value, sizeof(T));
    return out.emplace(static_cast<T>(value)), result;
  }
  static void push(lua_State *L, T value, bool) { QUAFF_FROM_ENUM(value); }
};

#define QUAFF_CONVERT_NUMBER(type, name)                                                         \
  template <> struct Convert<type> {                                                             \
    static inline int load(Source from, Held<type> &out) {                                       \
      int fit = Quaff_As_##name(from.L, from.index, nullptr);                                    \
      return fit < 0 ? fit : fit | Quaff_As_##name(from.L, from.index, &out.emplace());          \
    }                                                                                            \
    static inline void push(lua_State *L, type value, bool) { Quaff_Push_##name(L, value); }     \
  };
QUAFF_EACH_NUMBER(QUAFF_CONVERT_NUMBER)

template <> struct Convert<const char *> {
  static inline int load(Source from, Held<const char *> &out) {
    return lua_type(from.L, from.index) == LUA_TNUMBER ? SWIG_TypeError : Quaff_LendText(from.L, from.index, &out.emplace(), nullptr);
  }
  static inline void push(lua_State *L, const char *text, bool) { lua_pushstring(L, text); }
};

/* For a class that is made from characters and their count. */
template <class Text> int load_text(Source from, Held<Text> &out) {
  size_t length = 0;
  if (lua_type(from.L, from.index) != LUA_TSTRING) return lua_isuserdata(from.L, from.index) ? load_wrapped(from, out) : SWIG_TypeError;
  const char *text = lua_tolstring(from.L, from.index, &length);
  return out.emplace(text, length), SWIG_OK;
}

template <> struct Convert<std::string> {
  static inline int load(Source from, Held<std::string> &out) { return load_text(from, out); }
  static inline void push(lua_State *L, const std::string &text, bool) { lua_pushlstring(L, text.data(), text.size()); }
};

} // namespace
} // namespace quaff
