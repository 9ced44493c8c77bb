/* The userdata that holds a typed pointer. */
#define QUAFF_MAGIC 0x51a0ff01u

/* A call spends most of its time in these. */
QUAFF_NO_STUB(lua_gettop) QUAFF_NO_STUB(lua_settop) QUAFF_NO_STUB(lua_pushvalue) QUAFF_NO_STUB(lua_rawget)
QUAFF_NO_STUB(lua_touserdata) QUAFF_NO_STUB(lua_pushinteger) QUAFF_NO_STUB(lua_pushnumber) QUAFF_NO_STUB(lua_setmetatable)
#if LUA_VERSION_NUM >= 504
QUAFF_NO_STUB(lua_rawlen) QUAFF_NO_STUB(lua_tointegerx) QUAFF_NO_STUB(lua_tonumberx) QUAFF_NO_STUB(lua_rawgetp)
QUAFF_NO_STUB(lua_rotate) QUAFF_NO_STUB(lua_newuserdatauv)
#endif

typedef struct QuaffLink QuaffLink;

typedef struct swig_lua_userdata {
  swig_type_info *type;
  void *ptr;
  void (*release)(void *); /* Frees a copy that a wrapper made, if its class has no destructor. */
  QuaffLink *link;         /* Set if the object is a director. */
  unsigned magic;
  short own;
  short keeps; /* Whether its user value is the object that it points into. */
} swig_lua_userdata;

/* What C code needs of a director. */
struct QuaffLink {
  swig_lua_userdata *object;
  void (*set_owned)(QuaffLink *, int);
  void *director;
  int overridable; /* Until it is, the director neither calls Lua nor keeps its object alive. */
};

/* Null for any other value, another library's userdata included. */
SWIGRUNTIMEINLINE swig_lua_userdata *Quaff_ToObject(lua_State *L, int index) {
  swig_lua_userdata *object = (swig_lua_userdata *)lua_touserdata(L, index);
  return object && lua_rawlen(L, index) >= sizeof *object && object->magic == QUAFF_MAGIC ? object : NULL;
}

SWIGRUNTIMEINLINE void Quaff_SetOwned(swig_lua_userdata *object, int own) {
  if (!object->type->is_smart) {
    object->own = (short)own;
    if (object->link) object->link->set_owned(object->link, own);
  }
}

/* The address of the C++ object, which may be behind a shared pointer. */
SWIGRUNTIME void *Quaff_Address(const swig_lua_userdata *object) {
  const swig_cast_info *cast;
  for (cast = object->type->is_smart && object->ptr ? object->type->cast : NULL; cast && cast->type; ++cast) {
    if (cast->type->holder == object->type) return cast->converter(object->ptr, NULL);
  }
  return object->ptr;
}

SWIGRUNTIME const char *Quaff_PushTypeName(lua_State *L, const swig_type_info *type) {
  lua_pushlstring(L, type->str, (size_t)Quaff_ShownLength(type));
  return lua_tostring(L, -1);
}

/* swig_type(value) */
SWIGRUNTIME int SWIG_Lua_type(lua_State *L) {
  swig_lua_userdata *object = Quaff_ToObject(L, 1);
  if (object) {
    Quaff_PushTypeName(L, object->type);
  } else {
    lua_pushstring(L, luaL_typename(L, 1));
  }
  return 1;
}

/* swig_equals(a, b), and == where a class has no operator of its own. */
SWIGRUNTIME int SWIG_Lua_equal(lua_State *L) {
  swig_lua_userdata *left = Quaff_ToObject(L, 1), *right = Quaff_ToObject(L, 2);
  lua_pushboolean(L, left && right && Quaff_Address(left) == Quaff_Address(right));
  return 1;
}

SWIGRUNTIME int Quaff_Describe(lua_State *L) {
  swig_lua_userdata *object = Quaff_ToObject(L, 1);
  luaL_argcheck(L, object, 1, "not a wrapped object");
  lua_pushfstring(L, "<userdata of type '%s' at %p>", Quaff_PushTypeName(L, object->type), Quaff_Address(object));
  return 1;
}

/* Frees what the first argument owns. The wrapper of its destructor may be null, and so may the function that
   does the same for one type. */
SWIGRUNTIMEINLINE int Quaff_Finalise(lua_State *L, lua_CFunction destroy, swig_type_info *type, void (*direct)(void *)) {
  swig_lua_userdata *object = Quaff_ToObject(L, 1);
  if (object && object->link) {
    object->link->object = NULL;
    object->link = NULL;
  }
  if (object && object->own) {
    void (*release)(void *) = object->type->is_smart ? object->type->release : object->release;
    if (direct && object->type == type) {
      release = direct;
      destroy = NULL;
    }
    if (destroy && !object->type->is_smart) {
      destroy(L);
    } else if (release) {
      QUAFF_TRY { release(object->ptr); }
      QUAFF_CATCH((void)0)
    }
    /* Another finaliser may yet reach it. */
    object->own = 0;
    object->ptr = NULL;
  }
  return 0;
}

/* The first argument's C++ object has been destroyed. */
SWIGRUNTIME void Quaff_Forget(lua_State *L) {
  swig_lua_userdata *object = Quaff_ToObject(L, 1);
  if (object) object->ptr = NULL;
}

SWIGRUNTIME int Quaff_CollectPointer(lua_State *L) { return Quaff_Finalise(L, NULL, NULL, NULL); }

SWIGRUNTIME void Quaff_SetFunction(lua_State *L, const char *name, lua_CFunction function) {
  lua_pushcfunction(L, function);
  lua_setfield(L, -2, name);
}

/* The metatable of pointers to what is no wrapped class. */
SWIGRUNTIME void Quaff_PushPointerMetatable(lua_State *L) {
  lua_getfield(L, LUA_REGISTRYINDEX, QUAFF_KEY("pointer"));
  if (lua_isnil(L, -1)) {
    lua_pop(L, 1);
    lua_createtable(L, 0, 3);
    Quaff_SetFunction(L, "__gc", Quaff_CollectPointer);
    Quaff_SetFunction(L, "__eq", SWIG_Lua_equal);
    Quaff_SetFunction(L, "__tostring", Quaff_Describe);
    lua_pushvalue(L, -1);
    lua_setfield(L, LUA_REGISTRYINDEX, QUAFF_KEY("pointer"));
  }
}

/* Pushes a new object with some bytes to spare. The registry has each descriptor's metatable. */
SWIGRUNTIME swig_lua_userdata *Quaff_NewObject(lua_State *L, void *pointer, swig_type_info *type, int own, size_t spare) {
  swig_lua_userdata *object = (swig_lua_userdata *)Quaff_NewUserdata(L, sizeof *object + spare, !own || type->is_smart);
  object->type = type;
  object->ptr = pointer;
  object->release = NULL;
  object->link = NULL;
  object->magic = QUAFF_MAGIC;
  object->own = (short)own;
  object->keeps = 0;
  if (Quaff_Registered(L, type) != LUA_TTABLE) {
    lua_pop(L, 1);
    Quaff_PushPointerMetatable(L);
  }
  lua_setmetatable(L, -2);
  return object;
}

/* Makes the result on top of the stack, which points into the first argument, keep that alive. */
SWIGRUNTIME void Quaff_KeepAlive(lua_State *L) {
  swig_lua_userdata *borrower = Quaff_ToObject(L, -1), *lender = Quaff_ToObject(L, 1);
  if (!borrower || !lender || borrower == lender || borrower->keeps || borrower->link || (borrower->own && !borrower->type->is_smart)) {
    return;
  }
  if (lender->keeps && !lender->own) {
    /* Going straight to the first owner keeps a walk along a list from building a chain. */
    Quaff_PushUserValue(L, 1);
  } else if (LUA_VERSION_NUM < 503) {
    lua_createtable(L, 1, 0);
    lua_pushvalue(L, 1);
    lua_rawseti(L, -2, 1);
  } else {
    lua_pushvalue(L, 1);
  }
  Quaff_SetUserValue(L, -2);
  borrower->keeps = 1;
}
