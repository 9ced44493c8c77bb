/* Raising Lua errors from wrappers. A failing step pushes the error and goes to the label "fail".
   Only when the wrapper has cleaned up does it call lua_error, which does not return. */
#define SWIG_fail goto fail
#define QUAFF_FAIL_AFTER(call) \
  do {                         \
    call;                      \
    SWIG_fail;                 \
  } while (0)

#define SWIG_Error(code, message) Quaff_PushError(L, code, message)
#define SWIG_exception_fail(code, message) QUAFF_FAIL_AFTER(SWIG_Error(code, message))
#define SWIG_fail_arg(function, index, expected) QUAFF_FAIL_AFTER(Quaff_BadValue(L, SWIG_TypeError, function, index, expected))
#define SWIG_fail_ptr(function, index, type) SWIG_fail_arg(function, index, Quaff_PushTypeName(L, type))
#define SWIG_Lua_pusherrstring(L, text) SWIG_Lua_pushferrstring(L, "%s", text)
#define QUAFF_FAIL(...) QUAFF_FAIL_AFTER(SWIG_Lua_pushferrstring(L, __VA_ARGS__))
#define QUAFF_NULL_SELF(function) QUAFF_FAIL("Error in %s, the object is nil or has been released", function)
#define QUAFF_NULL_REFERENCE(name) QUAFF_FAIL("Error in setting %s, which cannot be nil", name)

#define SWIG_contract_assert(condition, message) \
  do {                                           \
    if (!(condition)) QUAFF_FAIL("%s", message); \
  } while (0)

#define SWIG_check_num_args(function, least, most)                                                       \
  do {                                                                                                   \
    int quaff_given = lua_gettop(L);                                                                     \
    if (quaff_given < (least) || quaff_given > (most))                                                   \
      QUAFF_FAIL("Error in %s expected %d..%d args, got %d", function, least, most, quaff_given); \
  } while (0)

/* Fails if a conversion did. The message is put together only then. */
#define QUAFF_CHECK(conversion, function, index, type)                                        \
  do {                                                                                        \
    int quaff_code = (conversion);                                                            \
    if (quaff_code < 0) QUAFF_FAIL_AFTER(Quaff_BadValue(L, quaff_code, function, index, type)); \
  } while (0)

/* Pushes a message that starts with the caller's file and line. */
SWIGRUNTIME QUAFF_COLD void Quaff_PushLocated(lua_State *L, const char *format, va_list values) {
  luaL_where(L, 1);
  lua_pushvfstring(L, format, values);
  lua_concat(L, 2);
}

SWIGRUNTIME QUAFF_COLD void SWIG_Lua_pushferrstring(lua_State *L, const char *format, ...) {
  va_list values;
  va_start(values, format);
  Quaff_PushLocated(L, format, values);
  va_end(values);
}

SWIGRUNTIME QUAFF_COLD void Quaff_PushError(lua_State *L, int code, const char *message) {
  static const char *const names[] = {"UnknownError", "IOError", "RuntimeError", "IndexError", "TypeError",
                                      "DivisionByZero", "OverflowError", "SyntaxError", "ValueError", "SystemError",
                                      "AttributeError", "MemoryError", "NullReferenceError"};
  lua_pushfstring(L, "SWIG_%s:%s", names[code < 0 && code >= SWIG_NullReferenceError ? -code - 1 : 0], message);
}

SWIGRUNTIME const char *SWIG_Lua_typename(lua_State *L, int index) {
  swig_lua_userdata *object = Quaff_ToObject(L, index);
  return object ? SWIG_TypePrettyName(object->type) : luaL_typename(L, index);
}

/* Pushes what a value that could not be converted is. */
SWIGRUNTIME QUAFF_COLD const char *Quaff_PushFault(lua_State *L, int code, int index) {
  swig_lua_userdata *object = Quaff_ToObject(L, index);
  if (object) {
    return lua_pushfstring(L, object->ptr ? "'%s'" : "'%s', which has been released", Quaff_PushTypeName(L, object->type));
  } else if (lua_type(L, index) == LUA_TNUMBER && code == SWIG_OverflowError) {
    return lua_pushstring(L, lua_tonumber(L, index) < 0 ? "a negative number that is out of range" : "a number that is out of range"), lua_tostring(L, -1);
  } else if (code == SWIG_ValueError) {
    return lua_pushfstring(L, "a %s that it cannot hold", luaL_typename(L, index));
  }
  return lua_pushfstring(L, "'%s'", luaL_typename(L, index));
}

SWIGRUNTIME QUAFF_COLD void Quaff_BadValue(lua_State *L, int code, const char *function, int index, const char *expected) {
  if (code == SWIG_ERROR_RELEASE_NOT_OWNED) {
    lua_pushfstring(L, "Cannot release ownership as memory is not owned for argument %d of type '%s' in %s", index,
                    Quaff_PushTypeName(L, Quaff_ToObject(L, index)->type), function);
  } else {
    SWIG_Lua_pushferrstring(L, "Error in %s (arg %d), expected '%s' got %s", function, index, expected, Quaff_PushFault(L, code, index));
  }
}

SWIGRUNTIMEINLINE int Quaff_Raise(lua_State *L) { return lua_error(L); }

/* This raises the error itself. */
#define SWIG_MustGetPtr(L, index, type, flags, number, function) Quaff_MustGetPointer(L, index, type, flags, function, QUAFF_RAISE)
#define QUAFF_RAISE Quaff_Raise

SWIGRUNTIME void *Quaff_MustGetPointer(lua_State *L, int index, swig_type_info *type, int flags, const char *function, lua_CFunction raise) {
  void *pointer = NULL;
  int code = SWIG_ConvertPtr(L, index, &pointer, type, flags);
  if (code < 0) {
    index = index < 0 ? lua_gettop(L) + 1 + index : index;
    Quaff_BadValue(L, code, function, index, type ? Quaff_PushTypeName(L, type) : "void *");
    raise(L);
  }
  return pointer;
}

/* The first upvalue of a function that catches C++ exceptions. */
#ifdef QUAFF_EXCEPTIONS
#define QUAFF_CATCHES ((void *)(size_t)QUAFF_MAGIC)
#else
#define QUAFF_CATCHES NULL
#endif
