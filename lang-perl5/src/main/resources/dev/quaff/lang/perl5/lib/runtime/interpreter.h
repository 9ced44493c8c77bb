/* Finding the interpreter, calling into it, and holding its values. */

/* The interpreter that threads of C's own use, and that one again once it has ended. */
static void *quaff_home QUAFF_UNUSED, *quaff_ended QUAFF_UNUSED;

SWIGINTERN void Quaff_NoteEnd(pTHX_ void *interpreter) {
  /* A thread inherits this hook from the interpreter that it was cloned from. */
  if (interpreter == (void *)PERL_GET_CONTEXT) quaff_ended = interpreter;
}

SWIGINTERN void Quaff_NoteInterpreter(void) {
  if (quaff_home != quaff_ended) return;
  quaff_home = PERL_GET_CONTEXT;
  quaff_ended = NULL;
  call_atexit(Quaff_NoteEnd, quaff_home);
}

/* Gives this thread an interpreter if it has none, and tells whether Perl can still be called. */
SWIGINTERN int Quaff_Attach(void) {
  void *current = PERL_GET_CONTEXT;
  if (!current && quaff_home != quaff_ended) PERL_SET_CONTEXT((PerlInterpreter *)(current = quaff_home));
  return current && current != quaff_ended;
}

SWIGINTERN void **Quaff_SharedSlot(void) {
  SV *slot = *hv_fetchs(PL_modglobal, "Quaff::types", TRUE);
  if (!SvOK(slot)) sv_setiv(slot, PTR2IV(calloc(1, sizeof(void *))));
  return INT2PTR(void **, SvIV(slot));
}

/* A director's own handle is a weak reference that cannot change, so it is kept as it is. */
SWIGINTERN SV *Quaff_Retain(SV *value) {
  if (!SvWEAKREF(value) || !SvREADONLY(value)) {
    SV *copy = newSV(0);
    sv_setsv_flags(copy, value, SV_GMAGIC | SV_NOSTEAL);
    return copy;
  }
  SvREFCNT_inc_simple_void_NN(SvRV(value));
  return SvREFCNT_inc_simple_NN(value);
}

SWIGINTERN void Quaff_Release(SV *retained) {
  if (!Quaff_Attach()) return;
  if (SvWEAKREF(retained)) SvREFCNT_dec(SvRV(retained));
  SvREFCNT_dec(retained);
}

SWIGINTERN SV *Quaff_NewAlias(SV *value) {
  SV *alias = sv_newmortal();
  sv_setsv_flags(alias, value, SV_GMAGIC | SV_NOSTEAL);
  return alias;
}

/* Calls on a stack of its own, since the caller may be in the middle of an operation. It gives null for no result. */
SWIGINTERN SV *Quaff_CallAside(SV *callable, size_t count, SV *const *arguments, I32 flags) {
  dSP;
  SV *reply;
  size_t at;
  ENTER;
  PUSHSTACKi(PERLSI_MAGIC);
  PUSHMARK(SP);
  for (at = 0; at < count; ++at) XPUSHs(arguments[at]);
  PUTBACK;
  reply = call_sv(callable, flags) > 0 ? *PL_stack_sp : NULL;
  POPSTACK;
  LEAVE;
  return reply;
}

/* An error becomes a warning, as it does in DESTROY. */
SWIGINTERN void Quaff_CallQuietly(CV *function, size_t count, SV *const *arguments) {
  Quaff_CallAside((SV *)function, count, arguments, G_VOID | G_DISCARD | G_EVAL | G_KEEPERR);
}

/* A call that succeeds leaves $@ as it was. */
SWIGINTERN int Quaff_Call(SV *callable, size_t count, SV *const *arguments, SV **reply) {
  SV *before = SvROK(ERRSV) || SvTRUE(ERRSV) ? Quaff_NewAlias(ERRSV) : NULL;
  *reply = Quaff_CallAside(callable, count, arguments, G_SCALAR | G_EVAL);
  if (SvROK(ERRSV) || SvTRUE(ERRSV)) {
    *reply = Quaff_NewAlias(ERRSV);
    return SWIG_ERROR;
  }
  if (before) sv_setsv(ERRSV, before);
  return SWIG_OK;
}

SWIGINTERN int Quaff_IsCallable(SV *value) { return !Quaff_IsNull(value) && SvROK(value) && SvTYPE(SvRV(value)) == SVt_PVCV; }

/* A C function as a code reference. A thread's clone of it only borrows the data. */
typedef struct QuaffCallable {
  QuaffNative call;
  void *data;
  void (*release)(void *);
} QuaffCallable;

SWIGINTERN int Quaff_FreeCallable(pTHX_ SV *code QUAFF_UNUSED, MAGIC *magic) {
  QuaffCallable *callable = (QuaffCallable *)magic->mg_ptr;
  if (callable->release) callable->release(callable->data);
  return 0;
}

SWIGINTERN int Quaff_CloneCallable(pTHX_ MAGIC *magic, CLONE_PARAMS *cloning QUAFF_UNUSED) {
  ((QuaffCallable *)magic->mg_ptr)->release = NULL;
  return 0;
}

static MGVTBL quaff_callable_magic QUAFF_UNUSED = {NULL, NULL, NULL, NULL, Quaff_FreeCallable, NULL, Quaff_CloneCallable, NULL};

SWIGINTERN void Quaff_RunCallable(pTHX_ CV *cv) {
  dXSARGS;
  QuaffCallable *callable = (QuaffCallable *)mg_findext((SV *)cv, PERL_MAGIC_ext, &quaff_callable_magic)->mg_ptr;
  SV *reply = NULL;
  I32 at;
  for (at = 0; at < items; ++at) SvGETMAGIC(ST(at));
  if (callable->call(callable->data, (size_t)items, &ST(0), &reply) < 0) croak_sv(reply);
  ST(0) = reply;
  XSRETURN(1);
}

SWIGINTERN SV *Quaff_NewCallable(QuaffNative call, void *data, void (*release)(void *)) {
  QuaffCallable callable = {call, data, release};
  SV *code = (SV *)newXS(NULL, Quaff_RunCallable, __FILE__);
  sv_magicext(code, NULL, PERL_MAGIC_ext, &quaff_callable_magic, (const char *)&callable, sizeof callable)->mg_flags |= MGf_DUP;
  return sv_2mortal(newRV_noinc(code));
}

#ifdef QUAFF_CPLUSPLUS
namespace quaff {
namespace {
/* Frees the temporaries of a call from C++ to Perl. */
struct CallbackScope {
  CallbackScope() {
    if (!Quaff_Attach()) QUAFF_THROW(std::runtime_error("the Perl interpreter has ended"));
    ENTER;
    SAVETMPS;
  }
  CallbackScope(const CallbackScope &) = delete;
  ~CallbackScope() {
    FREETMPS;
    LEAVE;
  }
};
} // namespace
} // namespace quaff
#endif
