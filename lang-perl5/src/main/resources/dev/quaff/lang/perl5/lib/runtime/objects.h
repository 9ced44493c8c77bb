/* Wrapped pointers. One is a reference to a blessed scalar, its cell, which reads as the address and has a record
   attached. An object of a proxy class is a hash that is tied to such a pointer. */

typedef struct QuaffClass {
  const char *package;
  swig_type_info *type;
  const char *destructor;  /* The Perl name of its wrapper, if it has one. */
  void (*release)(void *); /* What that does, if it only deletes. */
} QuaffClass;

typedef struct QuaffRecord {
  QuaffInstance instance;
  SV *owner;  /* The cell of the object that this one is a part of. */
  SV *self;   /* For a director, a weak reference to the hash. */
  HV *fields; /* For an object of a Perl subclass, its own entries. */
  int ending;
} QuaffRecord;

/* Each module has a table of magic of its own, so this number is what marks a cell. */
#define QUAFF_CELL 0x5131

SWIGINTERNINLINE const QuaffClass *Quaff_ClassOf(const swig_type_info *type) { return (const QuaffClass *)type->clientdata; }

SWIGINTERN const char *SWIG_Perl_TypeProxyName(const swig_type_info *type) {
  return !type ? NULL : type->clientdata ? Quaff_ClassOf(type)->package : type->name;
}

/* The reference to a value's cell, or null. */
SWIGINTERN SV *Quaff_BarePointer(SV *value) {
  if (Quaff_IsNull(value) || !SvROK(value) || !SvOBJECT(SvRV(value))) return NULL;
  if (SvTYPE(SvRV(value)) == SVt_PVHV || SvTYPE(SvRV(value)) == SVt_PVAV) {
    MAGIC *tie = mg_find(SvRV(value), PERL_MAGIC_tied);
    value = tie ? tie->mg_obj : NULL;
  }
  return value && SvROK(value) && SvOBJECT(SvRV(value)) && SvTYPE(SvRV(value)) == SVt_PVMG ? value : NULL;
}

SWIGINTERN QuaffRecord *Quaff_RecordIn(SV *cell) {
  MAGIC *magic;
  for (magic = SvMAGIC(cell); magic; magic = magic->mg_moremagic) {
    if (magic->mg_type == PERL_MAGIC_ext && magic->mg_private == QUAFF_CELL) return (QuaffRecord *)magic->mg_ptr;
  }
  return NULL;
}

SWIGINTERN QuaffRecord *Quaff_RecordOf(SV *value) {
  SV *bare = Quaff_BarePointer(value);
  return bare ? Quaff_RecordIn(SvRV(bare)) : NULL;
}

/* A hash that all the modules of an interpreter share. */
SWIGINTERN HV *Quaff_SharedHash(const char *name) {
  SV *known = *hv_fetch(PL_modglobal, name, (I32)strlen(name), TRUE);
  if (!SvROK(known)) sv_setsv(known, Quaff_NewMap());
  return (HV *)SvRV(known);
}

/* By package, the descriptors of all the loaded classes. */
SWIGINTERN HV *Quaff_Packages(void) { return Quaff_SharedHash("Quaff::packages"); }

/* A pointer that the user's code has made by sv_setref_pv has no record. Its package gives its type. */
SWIGINTERN swig_type_info *Quaff_TypeOfPackage(HV *stash) {
  AV *lineage = mro_get_linear_isa(stash);
  const char *name = HvNAME(stash);
  SSize_t at;
  for (at = 0; at <= av_len(lineage); ++at) {
    HE *known = hv_fetch_ent(Quaff_Packages(), *av_fetch(lineage, at, FALSE), FALSE, 0);
    if (known) return INT2PTR(swig_type_info *, SvIV(HeVAL(known)));
  }
  return name ? SWIG_MangledTypeQuery(name) : NULL;
}

SWIGINTERN QuaffInstance *Quaff_InstanceOf(SV *value, QuaffInstance *spare) {
  SV *bare = Quaff_BarePointer(value);
  QuaffRecord *record = bare ? Quaff_RecordIn(SvRV(bare)) : NULL;
  if (record) {
    /* The whole may have been destroyed by hand. */
    if (record->owner && !record->instance.own && !Quaff_RecordIn(record->owner)->instance.ptr) record->instance.ptr = NULL;
    return &record->instance;
  }
  if (!bare || !SvIOK(SvRV(bare))) return NULL;
  memset(spare, 0, sizeof *spare);
  spare->ptr = INT2PTR(void *, SvIVX(SvRV(bare)));
  spare->type = Quaff_TypeOfPackage(SvSTASH(SvRV(bare)));
  return spare->type && !spare->type->is_smart ? spare : NULL;
}

/* Tells a Perl subclass, by a second argument to DESTROY, that its C++ half is about to go. */
SWIGINTERN void Quaff_AnnounceEnd(QuaffLink *link) {
  QuaffRecord *record = (QuaffRecord *)link->instance;
  GV *method;
  if (!record || record->ending || !Quaff_Attach() || !SvROK(record->self)) return;
  record->ending = 1;
  method = gv_fetchmethod_autoload(SvSTASH(SvRV(record->self)), "DESTROY", FALSE);
  if (method && !CvISXSUB(GvCV(method))) {
    SV *arguments[2];
    ENTER;
    SAVETMPS;
    arguments[0] = Quaff_NewAlias(record->self);
    arguments[1] = &PL_sv_yes;
    Quaff_CallQuietly(GvCV(method), 2, arguments);
    FREETMPS;
    LEAVE;
  }
}

SWIGINTERN void Quaff_RunDestructor(void *pointer, swig_type_info *type) {
  const QuaffClass *kind = Quaff_ClassOf(type);
  CV *wrapper;
  if (kind->release) {
    QUAFF_TRY { kind->release(pointer); }
    QUAFF_CATCH((void)0)
  } else if (!PL_in_clean_all && (wrapper = get_cv(kind->destructor, 0)) != NULL) {
    SV *bare;
    ENTER;
    SAVETMPS;
    bare = sv_setref_pv(sv_newmortal(), type->name, pointer);
    Quaff_CallQuietly(wrapper, 1, &bare);
    FREETMPS;
    LEAVE;
  }
}

/* Frees what a record owns. Without a destructor in a proxy class, that is left to the user's own call. */
SWIGINTERN void Quaff_Dispose(QuaffRecord *record) {
  QuaffInstance *instance = &record->instance;
  const QuaffClass *kind = Quaff_ClassOf(instance->type);
  if (!instance->own || !(instance->type->is_smart || instance->packed || (kind && kind->destructor))) return;
  if (instance->link) Quaff_AnnounceEnd(instance->link);
  if (Quaff_Finalise(instance, 1)) {
    void *pointer = instance->ptr;
    instance->ptr = NULL;
    instance->own = 0;
    Quaff_RunDestructor(pointer, instance->type);
  }
}

SWIGINTERN int Quaff_FreeCell(pTHX_ SV *cell QUAFF_UNUSED, MAGIC *magic) {
  QuaffRecord *record = (QuaffRecord *)magic->mg_ptr;
  Quaff_Dispose(record);
  if (record->instance.link) record->instance.link->instance = NULL;
  if (!PL_in_clean_all) {
    SvREFCNT_dec(record->fields);
    SvREFCNT_dec(record->self);
    SvREFCNT_dec(record->owner);
  }
  Safefree(record);
  return 0;
}

/* A new thread borrows its parent's objects. One that is joined hands over those that it returns. */
SWIGINTERN int Quaff_CloneCell(pTHX_ MAGIC *magic QUAFF_UNUSED, CLONE_PARAMS *cloning QUAFF_UNUSED) {
#ifdef USE_ITHREADS
  QuaffRecord *original = (QuaffRecord *)magic->mg_ptr, *record;
  int hands_over = (cloning->flags & CLONEf_JOIN_IN) && original->instance.own;
  Newx(record, 1, QuaffRecord);
  *record = *original;
  magic->mg_ptr = (char *)record;
  record->instance.own = hands_over;
  record->instance.link = NULL;
  record->self = NULL;
  record->owner = Perl_sv_dup_inc(my_perl, original->owner, cloning);
  record->fields = (HV *)Perl_sv_dup_inc(my_perl, (SV *)original->fields, cloning);
  if (hands_over) original->instance.own = 0;
#endif
  return 0;
}

static MGVTBL quaff_cell_magic = {NULL, NULL, NULL, NULL, Quaff_FreeCell, NULL, Quaff_CloneCell, NULL};

SWIGINTERN SV *Quaff_NewInstance(const QuaffInstance *instance, int flags) {
  HV *stash = gv_stashpv(SWIG_Perl_TypeProxyName(instance->type), GV_ADD);
  SV *cell = newSViv(PTR2IV(Quaff_Address(instance))), *hash;
  SV *bare = sv_bless(newRV_noinc(cell), stash);
  QuaffRecord *record;
  MAGIC *magic;
  Newxz(record, 1, QuaffRecord);
  record->instance = *instance;
  magic = sv_magicext(cell, NULL, PERL_MAGIC_ext, &quaff_cell_magic, (const char *)record, 0);
  magic->mg_private = QUAFF_CELL;
  magic->mg_flags |= MGf_DUP;
  if (!instance->type->clientdata || !(flags & (SWIG_SHADOW | SWIG_OWNER))) return sv_2mortal(bare);
  hash = (SV *)newHV();
  sv_magic(hash, bare, PERL_MAGIC_tied, NULL, 0);
  SvREFCNT_dec(bare);
  return sv_bless(sv_2mortal(newRV_noinc(hash)), stash);
}

SWIGINTERN void SWIG_MakePtr(SV *target, const volatile void *pointer, swig_type_info *type, int flags) {
  sv_setsv(target, SWIG_NewPointerObj(pointer, type, flags));
}

/* Makes a result that points into an object keep that alive. A part of a part holds the whole. */
SWIGINTERN void Quaff_KeepAlive(SV *result, SV *object) {
  QuaffRecord *part = Quaff_RecordOf(result), *whole = part ? Quaff_RecordOf(object) : NULL;
  if (whole && whole != part && !part->owner && Quaff_Borrows(&part->instance)) {
    part->owner = SvREFCNT_inc(whole->owner && !whole->instance.own ? whole->owner : SvRV(Quaff_BarePointer(object)));
  }
}
