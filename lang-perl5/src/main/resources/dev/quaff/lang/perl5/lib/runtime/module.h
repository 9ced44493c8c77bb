/* Installs a module's functions, variables, constants and classes. Each table ends with a null name. */

typedef struct QuaffFunction {
  const char *name;
  XSUBADDR_t wrapper;
} QuaffFunction;

/* Each tells whether it has succeeded. A getter is given a new scalar, which it may replace. */
typedef struct QuaffVariable {
  const char *name;
  int (*get)(SV **result);
  int (*set)(SV *value);
} QuaffVariable;

/* Whether a variable already refers to the object that a getter has given, and so can keep its identity. */
SWIGINTERN int Quaff_HoldsAlready(SV *variable, SV *value) {
  QuaffRecord *held = SvROK(variable) ? Quaff_RecordOf(variable) : NULL, *given = held ? Quaff_RecordOf(value) : NULL;
  return given && !given->instance.own && held->instance.ptr == given->instance.ptr && held->instance.type->first == given->instance.type->first;
}

SWIGINTERN int Quaff_GetVariable(pTHX_ SV *variable, MAGIC *magic) {
  SV *value = sv_newmortal();
  if (!((const QuaffVariable *)magic->mg_ptr)->get(&value)) SWIG_croak_null();
  if (!Quaff_HoldsAlready(variable, value)) sv_setsv(variable, value);
  return 0;
}

SWIGINTERN int Quaff_SetVariable(pTHX_ SV *value, MAGIC *magic) {
  const QuaffVariable *variable = (const QuaffVariable *)magic->mg_ptr;
  /* On its way to the new value, "local" assigns undef. */
  if (PL_localizing == 1) return 0;
  if (!variable->set) croak("Value is read-only.");
  if (!variable->set(value)) SWIG_croak_null();
  return 0;
}

static MGVTBL quaff_variable_magic = {Quaff_GetVariable, Quaff_SetVariable, NULL, NULL, NULL, NULL, NULL, NULL};

/* For a static variable that %extend has added, whose accessors are ordinary wrappers. */
SWIGINTERN int Quaff_CallAccessor(const char *name, size_t count, SV **value) {
  SV *reply;
  if (Quaff_Call((SV *)get_cv(name, GV_ADD), count, value, &reply) < 0) return 0;
  *value = reply;
  return 1;
}

SWIGINTERN void Quaff_SetConstant(const char *name, SV *value) {
  SV *constant = get_sv(Perl_form(aTHX_ "%s%s", SWIG_prefix, name), GV_ADD | GV_ADDMULTI);
  SvREADONLY_off(constant);
  sv_setsv(constant, value);
  SvREADONLY_on(constant);
}

/* A sub that the .pm has, from %perlcode or a shadow feature, takes precedence. Null if there is one. */
SWIGINTERN CV *Quaff_AddMethod(const char *package, const char *name, XSUBADDR_t method) {
  const char *whole = package ? SvPVX(sv_2mortal(newSVpvf("%s::%s", package, name))) : name;
  CV *known = get_cv(whole, 0);
  return known && (CvISXSUB(known) || CvROOT(known)) ? NULL : newXS(whole, method, __FILE__);
}

SWIGINTERN void Quaff_AddClass(const QuaffClass *kind) {
  SWIG_TypeClientData(kind->type, (void *)kind);
  if (kind->type->holder) SWIG_TypeClientData(kind->type->holder, (void *)kind);
  (void)hv_store(Quaff_Packages(), kind->package, (I32)strlen(kind->package), newSViv(PTR2IV(kind->type)), 0);
  Quaff_TieOwners(kind);
  Quaff_AddMethod(kind->package, "DESTROY", Quaff_Destroy);
  Quaff_AddMethod(kind->package, "DISOWN", Quaff_Disown);
  Quaff_AddMethod(kind->package, "ACQUIRE", Quaff_Acquire);
}

/* The classes inherit from the module's package. */
SWIGINTERN void Quaff_AddClasses(const char *package, const QuaffClass *classes) {
  static const QuaffFunction inherited[] = {{"TIEHASH", Quaff_TieHash},  {"FETCH", Quaff_Fetch},   {"STORE", Quaff_Store},
                                            {"EXISTS", Quaff_Exists},    {"DELETE", Quaff_Delete}, {"CLEAR", Quaff_Clear},
                                            {"FIRSTKEY", Quaff_NextKey}, {"NEXTKEY", Quaff_NextKey}, {"this", Quaff_This},
                                            {NULL, NULL}};
  const QuaffFunction *method;
  for (method = inherited; classes->package && method->name; ++method) Quaff_AddMethod(package, method->name, method->wrapper);
  for (; classes->package; ++classes) Quaff_AddClass(classes);
}

SWIGINTERN void Quaff_AddMembers(const QuaffFunction *functions, const QuaffConstructor *constructors, const QuaffVariable *variables) {
  for (; functions->name; ++functions) CvXSUBANY(newXS(functions->name, functions->wrapper, __FILE__)).any_iv = QUAFF_CELL;
  for (; constructors->name; ++constructors) {
    CV *method = Quaff_AddMethod(NULL, constructors->name, Quaff_Construct);
    if (method) CvXSUBANY(method).any_ptr = (void *)constructors;
  }
  for (; variables->name; ++variables) {
    sv_magicext(get_sv(variables->name, GV_ADD | GV_ADDMULTI), NULL, PERL_MAGIC_ext, &quaff_variable_magic, (const char *)variables, 0);
  }
}
