/* Joins a director to its Perl object, and finds that object's overriders. */
#define QUAFF_IS_SUBCLASSED (Quaff_Subclass(ST(-1), ((const QuaffConstructor *)XSANY.any_ptr)->type) != NULL)
#define QUAFF_DIRECTOR_SELF NULL
#define QUAFF_IS_UPCALL(object) quaff::is_upcall(quaff::director_of(object), quaff_arguments[0])

namespace quaff {

template <class T> static void adopt_object(SV *object, T *made) {
  QuaffRecord *record = Quaff_RecordOf(object);
  if (!record) return;
  adopt(&record->instance, made);
  if (record->instance.link) {
    record->instance.link->self = record->self = sv_rvweaken(newRV_inc(SvRV(object)));
    SvREADONLY_on(record->self);
  }
}

/* The Perl object of a director, so that it keeps its identity; or null. */
template <class T> static SV *perl_half(T *object, bool own) {
  Swig::Director *director = linked_director(object);
  if (!director || !SvROK(director->swig_get_self())) return NULL;
  SV *self = Quaff_NewAlias(director->swig_get_self());
  if (own) Quaff_SetOwned(director->quaff_link.instance, 1);
  return self;
}

/* Null if the method that Perl would call is a wrapper, or the Perl object has gone. */
SWIGINTERN SV *overrider(const Swig::Director *director, const char *name) {
  if (!director->quaff_link.instance || !Quaff_Attach() || !SvROK(director->swig_get_self())) return NULL;
  GV *method = gv_fetchmethod_autoload(SvSTASH(SvRV(director->swig_get_self())), name, FALSE);
  CV *code = method ? GvCV(method) : NULL;
  return code && CvISXSUB(code) && CvXSUBANY(code).any_iv == QUAFF_CELL ? NULL : (SV *)code;
}

/* Inside a catch block of a method that must not throw. */
SWIGINTERN QUAFF_COLD void report_unraisable(const char *method) {
  PerlIO_printf(PerlIO_stderr(), "error in %s, which must not throw: %s\n", method, SvPV_nolen(current_error()));
}

} // namespace quaff
