/* Null, numbers and truth values. */
SWIGINTERN int Quaff_IsNull(Tcl_Obj *value) { return !Quaff_IsCollection(value) && strcmp(Tcl_GetString(value), "NULL") == 0; }
SWIGINTERN Tcl_Obj *Quaff_NewNull(void) { return Tcl_NewStringObj("NULL", 4); }

/* Tcl gives the low bits of any integer whose magnitude has 64, so the sign is read apart. */
SWIGINTERN int Quaff_ReadInteger(Tcl_Obj *value, unsigned long long *bits, int *negative) {
  Tcl_WideInt wide = 0;
  double real = 0;
  if (Quaff_IsCollection(value) && !Quaff_HasForm(value, "bytearray")) return SWIG_TypeError;
  if (Tcl_GetWideIntFromObj(NULL, value, &wide) != TCL_OK) return Quaff_HasForm(value, "bignum") ? SWIG_OverflowError : SWIG_TypeError;
  Tcl_GetDoubleFromObj(NULL, value, &real);
  *bits = (unsigned long long)wide;
  *negative = real < 0;
  return *negative && wide >= 0 ? SWIG_OverflowError : SWIG_OK;
}

/* Tcl reads NaN, and then refuses to give it. */
SWIGINTERN int Quaff_ReadDouble(Tcl_Obj *value, double *out) {
  if (Tcl_GetDoubleFromObj(NULL, value, out) == TCL_OK) return SWIG_OK;
  if (!Quaff_HasForm(value, "double")) return SWIG_TypeError;
  *out = value->internalRep.doubleValue;
  return SWIG_OK;
}

SWIGINTERN int Quaff_ReadBool(Tcl_Obj *value, int *out) { return Tcl_GetBooleanFromObj(NULL, value, out) == TCL_OK ? SWIG_OK : SWIG_TypeError; }

SWIGINTERN Tcl_Obj *Quaff_NewSigned(long long value) { return Tcl_NewWideIntObj((Tcl_WideInt)value); }
SWIGINTERN Tcl_Obj *Quaff_NewDouble(double value) { return Tcl_NewDoubleObj(value); }
SWIGINTERN Tcl_Obj *Quaff_NewBool(int value) { return Tcl_NewIntObj(value != 0); }

SWIGINTERN Tcl_Obj *Quaff_NewUnsigned(unsigned long long value) {
  char digits[24];
  if (value <= LLONG_MAX) return Quaff_NewSigned((long long)value);
  return Tcl_NewStringObj(digits, snprintf(digits, sizeof digits, "%llu", value));
}
