/* Lists and dictionaries, and the list that a command with several outputs gives. */
SWIGINTERN int Quaff_ReadList(Tcl_Obj *value, Tcl_Obj **list, size_t *count) {
  int length = 0;
  if (Tcl_ListObjLength(NULL, value, &length) != TCL_OK) return SWIG_TypeError;
  *list = value;
  *count = (size_t)length;
  return SWIG_OK;
}

/* Of a repeated key, a dictionary has the last value. */
SWIGINTERN int Quaff_ReadMap(Tcl_Obj *value, Tcl_Obj **list, size_t *count) {
  Tcl_DictSearch search;
  Tcl_Obj *key, *item;
  int done = 0;
  if (Tcl_DictObjFirst(NULL, value, &search, &key, &item, &done) != TCL_OK) return SWIG_TypeError;
  *list = Quaff_Temporary(Quaff_NewList());
  for (*count = 0; !done; *count += 2, Tcl_DictObjNext(&search, &key, &item, &done)) {
    Quaff_ListAppend(*list, key);
    Quaff_ListAppend(*list, item);
  }
  return SWIG_OK;
}

SWIGINTERN Tcl_Obj *Quaff_ListItem(Tcl_Obj *list, size_t at) {
  Tcl_Obj *item = NULL;
  Tcl_ListObjIndex(NULL, list, (int)at, &item);
  return item;
}

SWIGINTERN Tcl_Obj *Quaff_NewList(void) { return Tcl_NewListObj(0, NULL); }
SWIGINTERN void Quaff_ListAppend(Tcl_Obj *list, Tcl_Obj *item) { Tcl_ListObjAppendElement(NULL, list, item); }
SWIGINTERN void Quaff_ListPut(Tcl_Obj *list, size_t at, Tcl_Obj *item) { Tcl_ListObjReplace(NULL, list, (int)at, 1, 1, &item); }
SWIGINTERN Tcl_Obj *Quaff_NewMap(void) { return Tcl_NewDictObj(); }
SWIGINTERN void Quaff_MapPut(Tcl_Obj *map, Tcl_Obj *key, Tcl_Obj *value) { Tcl_DictObjPut(NULL, map, Quaff_Temporary(key), value); }

/* The result so far, which a typemap may change in place. */
SWIGINTERN Tcl_Obj *Quaff_Result(Tcl_Interp *interp) {
  Tcl_Obj *result = Tcl_GetObjResult(interp);
  if (Tcl_IsShared(result)) Tcl_SetObjResult(interp, Tcl_DuplicateObj(result));
  return Tcl_GetObjResult(interp);
}

/* As lappend does; but a result that is no list becomes the first element. */
SWIGINTERN void Quaff_AppendResult(Tcl_Interp *interp, Tcl_Obj *output) {
  Tcl_Obj *both[2];
  both[0] = Tcl_GetObjResult(interp);
  both[1] = output;
  if (Tcl_ListObjAppendElement(NULL, Quaff_Result(interp), output) != TCL_OK) Tcl_SetObjResult(interp, Tcl_NewListObj(2, both));
}
#define SWIG_AppendOutput(output) Quaff_AppendResult(interp, output)
#define QUAFF_GIVE_CHANGED_LIST(...) Quaff_AppendResult(Quaff_Interp(), __VA_ARGS__)
