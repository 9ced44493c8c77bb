/* The methods that all proxy classes have. */

/* Removes a pointer that has no record from a plain hash of its package, such as a Perl subclass's own %OWNER. */
SWIGINTERN int Quaff_RemoveFromHash(SV *bare, const char *name) {
  SV **entry = hv_fetch(SvSTASH(SvRV(bare)), name, (I32)strlen(name), FALSE);
  HV *hash = entry && isGV(*entry) ? GvHV((GV *)*entry) : NULL;
  return hash && HvUSEDKEYS(hash) && hv_delete_ent(hash, bare, 0, 0);
}

/* Gives up a pointer that has no record, and tells whether it was owned. */
SWIGINTERN int Quaff_GiveUp(SV *bare) { return Quaff_ExchangeOwnership(bare, 0) | Quaff_RemoveFromHash(bare, "OWNER"); }

/* Perl calls this for the hash and then for the cell, which a part of the object may still hold. */
SWIGINTERN void Quaff_Destroy(pTHX_ CV *cv QUAFF_UNUSED) {
  dXSARGS;
  SV *bare = items == 1 || (items > 1 && !SvTRUE(ST(1))) ? Quaff_BarePointer(ST(0)) : NULL;
  QuaffRecord *record = bare ? Quaff_RecordIn(SvRV(bare)) : NULL;
  QuaffInstance spare;
  if (!bare || (PL_curstackinfo->si_type == PERLSI_DESTROY && bare != ST(0) && SvREFCNT(SvRV(bare)) > 1)) XSRETURN_EMPTY;
  if (record) {
    if (!record->ending) Quaff_Dispose(record);
  } else {
    (void)Quaff_RemoveFromHash(bare, "ITERATORS");
    if (Quaff_GiveUp(bare) && Quaff_InstanceOf(bare, &spare) && spare.type->clientdata && Quaff_ClassOf(spare.type)->destructor) {
      Quaff_RunDestructor(spare.ptr, spare.type);
    }
  }
  XSRETURN_EMPTY;
}

/* The object of a method that takes a number of arguments, as its bare pointer. */
SWIGINTERN SV *Quaff_Invocant(CV *cv, I32 ax, I32 items, I32 count) {
  SV *bare = items == count ? Quaff_BarePointer(ST(0)) : NULL;
  if (!bare) croak("TypeError %s needs a wrapped object, and %d arguments in all", GvNAME(CvGV(cv)), (int)count);
  return bare;
}

SWIGINTERN void Quaff_Disown(pTHX_ CV *cv) {
  dXSARGS;
  (void)Quaff_GiveUp(Quaff_Invocant(cv, ax, items, 1));
  XSRETURN_EMPTY;
}

SWIGINTERN void Quaff_Acquire(pTHX_ CV *cv) {
  dXSARGS;
  (void)Quaff_ExchangeOwnership(Quaff_Invocant(cv, ax, items, 1), 1);
  XSRETURN_EMPTY;
}

SWIGINTERN void Quaff_This(pTHX_ CV *cv) {
  dXSARGS;
  SV *bare = Quaff_NewAlias(Quaff_Invocant(cv, ax, items, 1));
  ST(0) = bare;
  XSRETURN(1);
}

SWIGINTERN void Quaff_TieHash(pTHX_ CV *cv) {
  dXSARGS;
  if (items != 2) croak_xs_usage(cv, "class, pointer");
  sv_bless(ST(1), gv_stashsv(ST(0), GV_ADD));
  ST(0) = ST(1);
  XSRETURN(1);
}

/* The method that reads or writes a member, or null. The action is "_get" or "_set". */
SWIGINTERN CV *Quaff_Accessor(SV *bare, SV *key, const char *action) {
  STRLEN length;
  const char *member = SvPV(key, length);
  char room[96], *name = length + 10 <= sizeof room ? room : SvPVX(sv_2mortal(newSV(length + 10)));
  GV *method;
  memcpy(name, "swig_", 5);
  memcpy(name + 5, member, length);
  memcpy(name + 5 + length, action, 5);
  method = gv_fetchmeth_pvn(SvSTASH(SvRV(bare)), name, length + 9, 0, 0);
  return method ? GvCV(method) : NULL;
}

/* Hands the first few places on the stack to an accessor, whose result stays there. */
SWIGINTERN void Quaff_Forward(pTHX_ CV *accessor, I32 ax, I32 count) {
  PUSHMARK(&ST(-1));
  PL_stack_sp = &ST(count - 1);
  if (CvISXSUB(accessor)) {
    CvXSUB(accessor)(aTHX_ accessor);
  } else {
    call_sv((SV *)accessor, G_SCALAR);
  }
}

/* The entries of its own that an object of a Perl subclass has, or null. */
SWIGINTERN HV *Quaff_Fields(SV *bare) {
  QuaffRecord *record = Quaff_RecordIn(SvRV(bare));
  return record ? record->fields : NULL;
}

SWIGINTERN HV *Quaff_NeedFields(SV *bare, SV *key) {
  HV *fields = Quaff_Fields(bare);
  if (!fields) croak("AttributeError %s has no member '%" SVf "'", HvNAME(SvSTASH(SvRV(bare))), SVfARG(key));
  return fields;
}

/* swig_get_attr_Class: a reference to those entries, or undef. */
SWIGINTERN void Quaff_GetFields(pTHX_ CV *cv) {
  dXSARGS;
  HV *fields = Quaff_Fields(Quaff_Invocant(cv, ax, items, 1));
  ST(0) = fields ? sv_2mortal(newRV_inc((SV *)fields)) : &PL_sv_undef;
  XSRETURN(1);
}

SWIGINTERN void Quaff_Fetch(pTHX_ CV *cv) {
  dXSARGS;
  SV *bare = Quaff_Invocant(cv, ax, items, 2);
  CV *getter = Quaff_Accessor(bare, ST(1), "_get");
  if (getter) {
    Quaff_Forward(aTHX_ getter, ax, 1);
  } else {
    HE *entry = hv_fetch_ent(Quaff_NeedFields(bare, ST(1)), ST(1), FALSE, 0);
    ST(0) = entry ? Quaff_NewAlias(HeVAL(entry)) : &PL_sv_undef;
    XSRETURN(1);
  }
}

SWIGINTERN void Quaff_Store(pTHX_ CV *cv) {
  dXSARGS;
  SV *bare = Quaff_Invocant(cv, ax, items, 3);
  CV *setter = Quaff_Accessor(bare, ST(1), "_set");
  if (setter) {
    ST(1) = ST(2);
    Quaff_Forward(aTHX_ setter, ax, 2);
  } else if (Quaff_Accessor(bare, ST(1), "_get")) {
    croak("AttributeError the member '%" SVf "' is read-only", SVfARG(ST(1)));
  } else {
    HV *fields = Quaff_NeedFields(bare, ST(1));
    (void)hv_store_ent(fields, ST(1), newSVsv(ST(2)), 0);
  }
  XSRETURN_EMPTY;
}

SWIGINTERN void Quaff_Exists(pTHX_ CV *cv) {
  dXSARGS;
  SV *bare = Quaff_Invocant(cv, ax, items, 2);
  HV *fields = Quaff_Fields(bare);
  int found = Quaff_Accessor(bare, ST(1), "_get") || (fields && hv_exists_ent(fields, ST(1), 0));
  ST(0) = boolSV(found);
  XSRETURN(1);
}

SWIGINTERN void Quaff_Delete(pTHX_ CV *cv) {
  dXSARGS;
  SV *bare = Quaff_Invocant(cv, ax, items, 2), *value;
  if (Quaff_Accessor(bare, ST(1), "_get")) croak("AttributeError the member '%" SVf "' cannot be deleted", SVfARG(ST(1)));
  value = hv_delete_ent(Quaff_NeedFields(bare, ST(1)), ST(1), 0, 0);
  ST(0) = value ? value : &PL_sv_undef;
  XSRETURN(1);
}

/* Members are not among the keys, or a dump of an object would follow its pointers for ever. */
SWIGINTERN void Quaff_NextKey(pTHX_ CV *cv) {
  dXSARGS;
  HV *fields = Quaff_Fields(Quaff_Invocant(cv, ax, items, items > 1 ? 2 : 1));
  HE *entry;
  if (fields && items == 1) hv_iterinit(fields);
  entry = fields ? hv_iternext(fields) : NULL;
  ST(0) = entry ? hv_iterkeysv(entry) : &PL_sv_undef;
  XSRETURN(1);
}

SWIGINTERN void Quaff_Clear(pTHX_ CV *cv) {
  dXSARGS;
  HV *fields = Quaff_Fields(Quaff_Invocant(cv, ax, items, 1));
  if (fields) hv_clear(fields);
  XSRETURN_EMPTY;
}

/* The package that a constructor is called on, if that is not the class itself. */
SWIGINTERN HV *Quaff_Subclass(SV *invocant, const swig_type_info *type) {
  HV *stash = sv_isobject(invocant) ? SvSTASH(SvRV(invocant)) : SvPOK(invocant) ? gv_stashsv(invocant, GV_ADD) : NULL;
  return type->clientdata && stash != gv_stashpv(Quaff_ClassOf(type)->package, GV_ADD) ? stash : NULL;
}

typedef struct QuaffConstructor {
  const char *name;
  XSUBADDR_t wrapper;
  swig_type_info *type;
} QuaffConstructor;

/* Calls a wrapper with the arguments that follow the package, which it can find in ST(-1). */
SWIGINTERN void Quaff_Construct(pTHX_ CV *cv) {
  dXSARGS;
  const QuaffConstructor *constructor = (const QuaffConstructor *)XSANY.any_ptr;
  QuaffRecord *record;
  HV *subclass;
  if (items < 1) croak_xs_usage(cv, "class, ...");
  subclass = Quaff_Subclass(ST(0), constructor->type);
  SPAGAIN;
  EXTEND(SP, 1);
  PUSHMARK(&ST(0));
  constructor->wrapper(aTHX_ cv);
  items = (I32)(PL_stack_sp - &ST(0));
  memmove(&ST(0), &ST(1), (size_t)items * sizeof(SV *));
  if (subclass && items && (record = Quaff_RecordOf(ST(0))) != NULL) {
    sv_bless(ST(0), subclass);
    if (!record->fields) record->fields = newHV();
  }
  XSRETURN(items);
}
