/* The row that a "consttab" typemap gives. */
enum { SWIG_LUA_INT = 1, SWIG_LUA_FLOAT, SWIG_LUA_STRING, SWIG_LUA_CHAR, SWIG_LUA_POINTER };

typedef struct QuaffListedConstant {
  int kind;
  const char *name;
  long long integer;
  double fraction;
  const void *address;
  swig_type_info *type;
} QuaffListedConstant;

#define SWIG_LUA_CONSTTAB_INT(name, value) SWIG_LUA_INT, name, (long long)(value), 0, NULL, NULL
#define SWIG_LUA_CONSTTAB_FLOAT(name, value) SWIG_LUA_FLOAT, name, 0, (double)(value), NULL, NULL
#define SWIG_LUA_CONSTTAB_STRING(name, value) SWIG_LUA_STRING, name, 0, 0, (const void *)(value), NULL
#define SWIG_LUA_CONSTTAB_CHAR(name, value) SWIG_LUA_CHAR, name, (long long)(value), 0, NULL, NULL
#define SWIG_LUA_CONSTTAB_POINTER(name, value, type) SWIG_LUA_POINTER, name, 0, 0, (const void *)(value), type

/* Puts the constant in the table on top of the stack. */
#define QUAFF_SET_LISTED(row) Quaff_SetListed(L, &(row))
SWIGINTERN void Quaff_SetListed(lua_State *L, const QuaffListedConstant *row) {
  switch (row->kind) {
  case SWIG_LUA_INT: Quaff_PushInteger(L, row->integer); break;
  case SWIG_LUA_FLOAT: lua_pushnumber(L, (lua_Number)row->fraction); break;
  case SWIG_LUA_STRING: lua_pushstring(L, (const char *)row->address); break;
  case SWIG_LUA_CHAR: Quaff_Push_char(L, (char)row->integer); break;
  default: SWIG_NewPointerObj(L, row->address, row->type, 0);
  }
  Quaff_RawSetField(L, row->name);
}
