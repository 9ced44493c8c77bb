/* In a C++ wrapper, these take the places of croak and croak_sv, so that destructors and cleanups run. */
namespace quaff {

[[noreturn]] SWIGINTERN QUAFF_COLD void raise_value(SV *error) {
#ifdef QUAFF_EXCEPTIONS
  throw ForeignError(error, "a wrapper has failed");
#else
  croak_sv(error);
#endif
}

[[noreturn]] SWIGINTERN QUAFF_COLD void raise_formatted(const char *format, ...) {
  if (!format) raise_value(ERRSV);
  SV *text = sv_newmortal();
  va_list values;
  va_start(values, format);
  sv_vsetpvf(text, format, &values);
  va_end(values);
  raise_value(text);
}

} // namespace quaff
