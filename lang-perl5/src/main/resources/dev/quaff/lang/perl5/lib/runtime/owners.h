/* Each class's %OWNER, whose keys are the pointers that Perl owns. Ownership is kept in the records, so the hash is
   tied, and costs nothing until it is used. It is tied to a package's name and not to an object, which Perl would
   destroy at its end while a DESTROY still needed it. As a number, that name is the address of the class. */
#define QUAFF_OWNERS "Quaff::Owners"

/* The keys that are no pointer with a record. */
#define QUAFF_UNRECORDED Quaff_SharedHash("Quaff::owned")

SWIGINTERN QuaffRecord *Quaff_RecordInSlot(SV *slot) {
  return SvTYPE(slot) == SVt_PVMG && SvREFCNT(slot) && SvOBJECT(slot) ? Quaff_RecordIn(slot) : NULL;
}

/* A key is a pointer, or its text such as "m::Shape=SCALAR(0x55d0)". That address counts only if it is a scalar's. */
SWIGINTERN QuaffRecord *Quaff_RecordOfKey(SV *key) {
  const char *digits = SvPOK(key) ? strstr(SvPVX(key), "=SCALAR(0x") : NULL;
  UV address = digits ? (UV)strtoull(digits + strlen("=SCALAR(0x"), NULL, 16) : 0;
  SV *arena;
  for (arena = address ? PL_sv_arenaroot : NULL; arena; arena = (SV *)SvANY(arena)) {
    UV offset = address - PTR2UV(arena);
    if (offset && offset % sizeof(SV) == 0 && offset / sizeof(SV) < SvREFCNT(arena)) return Quaff_RecordInSlot(arena + offset / sizeof(SV));
  }
  return Quaff_RecordOf(key);
}

/* Sets ownership, unless `own` is negative, and tells what it was. */
SWIGINTERN int Quaff_ExchangeOwnership(SV *key, int own) {
  QuaffRecord *record = Quaff_RecordOfKey(key);
  int owned = record ? record->instance.own : hv_exists_ent(QUAFF_UNRECORDED, key, 0);
  if (own < 0) return owned;
  if (record) {
    Quaff_SetOwned(&record->instance, own);
  } else if (own) {
    (void)hv_store_ent(QUAFF_UNRECORDED, key, newSViv(1), 0);
  } else {
    (void)hv_delete_ent(QUAFF_UNRECORDED, key, G_DISCARD, 0);
  }
  return owned;
}

/* FETCH, EXISTS, STORE and DELETE differ only in the ownership that they set. */
SWIGINTERN void Quaff_AccessOwner(pTHX_ CV *cv) {
  dXSARGS;
  if (items < 2) croak_xs_usage(cv, "class, key, ...");
  if (Quaff_ExchangeOwnership(ST(1), XSANY.any_i32)) XSRETURN_IV(1);
  XSRETURN_UNDEF;
}

/* No list of the records is kept, so this searches all of the interpreter's scalars. */
SWIGINTERN void Quaff_ListOwned(AV *keys, const QuaffClass *kind) {
  SV *arena, *slot, *prefix = sv_2mortal(newSVpvf("%s=", kind->package));
  HV *unrecorded = QUAFF_UNRECORDED;
  HE *entry;
  for (arena = PL_sv_arenaroot; arena; arena = (SV *)SvANY(arena)) {
    for (slot = arena + 1; slot < arena + SvREFCNT(arena); ++slot) {
      QuaffRecord *record = Quaff_RecordInSlot(slot);
      if (record && record->instance.own && Quaff_ClassOf(record->instance.type) == kind) {
        av_push(keys, newSVpvf("%s=SCALAR(0x%" UVxf ")", HvNAME(SvSTASH(slot)), PTR2UV(slot)));
      }
    }
  }
  for (hv_iterinit(unrecorded); (entry = hv_iternext(unrecorded)) != NULL;) {
    SV *key = hv_iterkeysv(entry);
    if (strncmp(SvPV_nolen(key), SvPVX(prefix), SvCUR(prefix)) == 0) av_push(keys, newSVsv(key));
  }
}

/* FIRSTKEY, which has no argument, and NEXTKEY. */
SWIGINTERN void Quaff_NextOwned(pTHX_ CV *cv) {
  dXSARGS;
  const QuaffClass *kind = items && SvIOK(ST(0)) ? INT2PTR(const QuaffClass *, SvIVX(ST(0))) : NULL;
  SV *pending;
  if (!kind) croak_xs_usage(cv, "class, ...");
  pending = *hv_fetch(Quaff_SharedHash("Quaff::pending"), kind->package, (I32)strlen(kind->package), TRUE);
  if (items == 1 || !SvROK(pending)) {
    sv_setsv(pending, Quaff_NewList());
    Quaff_ListOwned((AV *)SvRV(pending), kind);
  }
  ST(0) = sv_2mortal(av_shift((AV *)SvRV(pending)));
  XSRETURN(1);
}

SWIGINTERN void Quaff_ClearOwners(pTHX_ CV *cv) {
  dXSARGS;
  AV *keys = (AV *)SvRV(Quaff_NewList());
  if (!items || !SvIOK(ST(0))) croak_xs_usage(cv, "class");
  Quaff_ListOwned(keys, INT2PTR(const QuaffClass *, SvIVX(ST(0))));
  while (av_len(keys) >= 0) Quaff_ExchangeOwnership(sv_2mortal(av_pop(keys)), 0);
  XSRETURN_EMPTY;
}

SWIGINTERN void Quaff_TieOwners(const QuaffClass *kind) {
  SV *tie = sv_2mortal(newSViv(PTR2IV(kind)));
  if (!get_cv(QUAFF_OWNERS "::FETCH", 0)) {
    CvXSUBANY(newXS(QUAFF_OWNERS "::FETCH", Quaff_AccessOwner, __FILE__)).any_i32 = -1;
    CvXSUBANY(newXS(QUAFF_OWNERS "::EXISTS", Quaff_AccessOwner, __FILE__)).any_i32 = -1;
    CvXSUBANY(newXS(QUAFF_OWNERS "::STORE", Quaff_AccessOwner, __FILE__)).any_i32 = 1;
    CvXSUBANY(newXS(QUAFF_OWNERS "::DELETE", Quaff_AccessOwner, __FILE__)).any_i32 = 0;
    newXS(QUAFF_OWNERS "::FIRSTKEY", Quaff_NextOwned, __FILE__);
    newXS(QUAFF_OWNERS "::NEXTKEY", Quaff_NextOwned, __FILE__);
    newXS(QUAFF_OWNERS "::CLEAR", Quaff_ClearOwners, __FILE__);
  }
  sv_setpv(tie, QUAFF_OWNERS);
  SvIOK_on(tie);
  sv_magic((SV *)get_hv(Perl_form(aTHX_ "%s::OWNER", kind->package), GV_ADD | GV_ADDMULTI), tie, PERL_MAGIC_tied, NULL, 0);
}
