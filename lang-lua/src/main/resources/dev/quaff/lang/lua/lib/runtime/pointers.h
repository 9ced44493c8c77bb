/* Conversions between Lua values and typed C pointers. Descriptors are never written to, so any
   number of interpreters and threads can share a module. */
#define SWIG_ConvertPtr SWIG_Lua_ConvertPtr
#define SWIG_NewPointerObj SWIG_Lua_NewPointerObj
#define SWIG_ConvertMember SWIG_ConvertPacked
#define SWIG_NewMemberObj SWIG_NewPackedObj
#define SWIG_isptrtype(L, index) (lua_isuserdata(L, index) || lua_isnil(L, index))

/* Pushes the table that another holds under a name, and makes it if there is none. */
SWIGRUNTIME void Quaff_PushTable(lua_State *L, int holder, const char *name) {
  lua_pushvalue(L, holder);
  lua_pushstring(L, name);
  if (Quaff_RawGet(L, -2) != LUA_TTABLE) {
    lua_pop(L, 1);
    lua_newtable(L);
    lua_pushstring(L, name);
    lua_pushvalue(L, -2);
    lua_rawset(L, -4);
  }
  lua_remove(L, -2);
}

/* Pushes the table that a table of the registry holds under a name. */
SWIGRUNTIME void Quaff_PushShared(lua_State *L, const char *key, const char *name) {
  Quaff_PushTable(L, LUA_REGISTRYINDEX, key);
  Quaff_PushTable(L, -1, name);
  lua_remove(L, -2);
}

/* The address at a position of the list on top of the stack, or null past its end. */
SWIGRUNTIME void *Quaff_AddressAt(lua_State *L, int position) {
  void *address;
  lua_rawgeti(L, -1, position);
  address = lua_touserdata(L, -1);
  lua_pop(L, 1);
  return address;
}

/* Any loaded module may know the conversion, and each has descriptors of its own. */
SWIGRUNTIME QUAFF_NOINLINE const swig_cast_info *Quaff_FindCastByName(lua_State *L, swig_type_info *from, const char *to) {
  const swig_cast_info *cast = NULL;
  int position = 0;
  Quaff_PushShared(L, QUAFF_KEY("types"), from->name);
  for (; from && !(cast && cast->type); from = (swig_type_info *)Quaff_AddressAt(L, ++position)) {
    for (cast = from->cast; cast && cast->type && strcmp(cast->type->name, to) != 0;) ++cast;
  }
  lua_pop(L, 1);
  return cast && cast->type ? cast : NULL;
}

/* A null type takes any pointer. If a cast allocates, *own gets SWIG_CAST_NEW_MEMORY. */
#define SWIG_ConvertPtrAndOwn(L, index, pointer, type, flags, own) Quaff_Convert(L, index, Quaff_ToObject(L, index), pointer, type, flags, own)

SWIGRUNTIME QUAFF_NOINLINE int Quaff_Convert(lua_State *L, int index, swig_lua_userdata *object, void **pointer, swig_type_info *type, int flags, int *own) {
  const swig_cast_info *cast = NULL;
  int allocated = 0;
  if (own) *own = 0;
  if (!object) {
    void *foreign = type ? NULL : lua_touserdata(L, index);
    if (lua_type(L, index) > LUA_TNIL && (type || !lua_isuserdata(L, index))) return SWIG_ERROR;
    if (pointer) *pointer = foreign;
    return (flags & SWIG_POINTER_NO_NULL) && !foreign ? SWIG_NullReferenceError : SWIG_OK;
  }
  if (type && type != object->type) {
    for (cast = object->type->cast; cast && cast->type && cast->type != type;) ++cast;
    cast = cast && cast->type ? cast : NULL;
    if (!cast && strcmp(type->name, object->type->name) != 0 && !(cast = Quaff_FindCastByName(L, object->type, type->name))) {
      return SWIG_ERROR;
    }
  }
  if ((flags & SWIG_POINTER_RELEASE) == SWIG_POINTER_RELEASE && (!object->own || object->type->is_smart)) {
    return SWIG_ERROR_RELEASE_NOT_OWNED;
  } else if ((flags & SWIG_POINTER_NO_NULL) && !object->ptr) {
    return SWIG_NullReferenceError;
  }
  if (pointer && !type) {
    *pointer = Quaff_Address(object);
  } else if (pointer) {
    *pointer = cast && cast->converter && object->ptr ? cast->converter(object->ptr, &allocated) : object->ptr;
  }
  if (own) *own = object->own | allocated;
  if (flags & SWIG_POINTER_DISOWN) Quaff_SetOwned(object, 0);
  if ((flags & SWIG_POINTER_CLEAR) && !object->link) object->ptr = NULL;
  return SWIG_OK;
}

/* Nearly every argument is an object of the very class. */
SWIGRUNTIME int SWIG_Lua_ConvertPtr(lua_State *L, int index, void **pointer, swig_type_info *type, int flags) {
  swig_lua_userdata *object = Quaff_ToObject(L, index);
  if (QUAFF_LIKELY(object && object->type == type && object->ptr && !(flags & SWIG_POINTER_RELEASE))) {
    if (pointer) *pointer = object->ptr;
    return SWIG_OK;
  }
  return Quaff_Convert(L, index, object, pointer, type, flags, NULL);
}

SWIGRUNTIME void SWIG_Lua_NewPointerObj(lua_State *L, const volatile void *pointer, swig_type_info *type, int own) {
  static swig_type_info untyped = QUAFF_TYPE("_p_void", "void *", NULL, NULL, 0, NULL, NULL);
  if (!pointer) {
    lua_pushnil(L);
  } else if (type && type->holder) {
    Quaff_NewObject(L, type->hold((void *)pointer, own & SWIG_POINTER_OWN), type->holder, 1, 0);
  } else {
    Quaff_NewObject(L, (void *)pointer, type ? type : &untyped, own & SWIG_POINTER_OWN, 0);
  }
}

/* For an object that a wrapper allocated. It is freed even if its class is not wrapped. */
SWIGRUNTIME void Quaff_PushCopy(lua_State *L, void *copy, swig_type_info *type, void (*release)(void *)) {
  if (type->holder || !copy) {
    SWIG_NewPointerObj(L, copy, type, SWIG_POINTER_OWN);
  } else {
    Quaff_NewObject(L, copy, type, 1, 0)->release = release;
  }
}

SWIGRUNTIME void Quaff_PushBytewiseCopy(lua_State *L, const volatile void *value, size_t size, swig_type_info *type) {
  void *copy = malloc(size ? size : 1);
  Quaff_PushCopy(L, copy ? memcpy(copy, (const void *)value, size) : NULL, type, free);
}

#ifdef QUAFF_CPLUSPLUS
namespace quaff {
template <class T> void push_value(lua_State *L, T &&value, swig_type_info *type) {
  typedef typename std::decay<T>::type Plain;
  Quaff_PushCopy(L, (void *)new Plain(std::forward<T>(value)), type, release<Plain>);
}
} // namespace quaff
#endif

/* A member pointer does not fit a void *, so it is kept as bytes. */
SWIGRUNTIME void SWIG_NewPackedObj(lua_State *L, const void *value, size_t size, swig_type_info *type) {
  swig_lua_userdata *object = Quaff_NewObject(L, NULL, type, 0, size);
  object->ptr = memcpy(object + 1, value, size);
}

SWIGRUNTIME int SWIG_ConvertPacked(lua_State *L, int index, void *value, size_t size, swig_type_info *type) {
  swig_lua_userdata *object = Quaff_ToObject(L, index);
  if (!object || lua_rawlen(L, index) != sizeof *object + size || strcmp(object->type->name, type->name) != 0) {
    return SWIG_ERROR;
  }
  memcpy(value, object + 1, size);
  return SWIG_OK;
}

SWIGRUNTIMEINLINE int Quaff_IsNamed(const swig_type_info *type, const char *name) {
  return strcmp(type->name, name) == 0 || Quaff_IsSpelled(type, name);
}

SWIGRUNTIME swig_type_info *Quaff_QueryModule(swig_type_info *types, const char *name) {
  while (types->name && !Quaff_IsNamed(types, name)) ++types;
  return types->name ? types : NULL;
}

SWIGRUNTIME swig_type_info *Quaff_QueryInterpreter(lua_State *L, const char *name) {
  int top = lua_gettop(L), position;
  swig_type_info *type = NULL;
  Quaff_PushTable(L, LUA_REGISTRYINDEX, QUAFF_KEY("types"));
  for (lua_pushnil(L); !type && lua_next(L, -2); lua_pop(L, 1)) {
    for (position = 1; (type = (swig_type_info *)Quaff_AddressAt(L, position)) != NULL && !Quaff_IsNamed(type, name);) ++position;
  }
  lua_settop(L, top);
  return type;
}

/* SWIG_TypeQuery(L, "Foo *") searches the modules that L has loaded. In a wrapper, L may be left out. */
#define SWIG_TypeQuery(...) QUAFF_THIRD(__VA_ARGS__, Quaff_QueryInterpreter, QUAFF_QUERY_OWN, unused)(__VA_ARGS__)
#define SWIG_MangledTypeQuery SWIG_TypeQuery
#define QUAFF_THIRD(first, second, third, ...) third
#define QUAFF_QUERY_OWN(name) Quaff_QueryModule(QUAFF_TYPES, name)

/* The names that the shared typemaps use, which leave L out. */
#define Quaff_FromBytewiseCopy(...) Quaff_PushBytewiseCopy(L, __VA_ARGS__)
#define Quaff_ConvertValue(index, pointer, type, temporaries) SWIG_ConvertPtr(L, index, pointer, type, SWIG_POINTER_NO_NULL)
#define SWIG_ConvertFunctionPtr(index, pointer, type) SWIG_ConvertPtr(L, index, pointer, type, 0)
#define QUAFF_FROM_COPY(object, type) quaff::push_value(L, quaff::source(object), type)
