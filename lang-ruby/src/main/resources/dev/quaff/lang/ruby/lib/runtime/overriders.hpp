/* Ruby's part of the directors. Only an object of a Ruby subclass has one. */
#define QUAFF_IS_SUBCLASSED (rb_obj_class(self) != quaff_class)
#define QUAFF_DIRECTOR_SELF self
#define QUAFF_IS_UPCALL(object) quaff::is_upcall(quaff::director_of(object), self)

namespace quaff {

SWIGINTERN bool has_method(const Swig::Director *director, ID name) {
  VALUE self = director->swig_get_self();
  return director->quaff_link.instance && Quaff_IsAlive(self) && rb_method_boundp(CLASS_OF(self), name, 0);
}

template <class T> static void adopt(VALUE self, T *object) {
  if (object) adopt(&Quaff_ObjectOf(self)->instance, object);
}

/* The Ruby object of a director, so that an object keeps its identity; or nil. */
template <class T> static VALUE ruby_half(T *object, bool own) {
  Swig::Director *director = linked_director(object);
  if (!director || !Quaff_IsAlive(director->swig_get_self())) return Qnil;
  if (own) Quaff_SetOwned(director->quaff_link.instance, 1);
  return director->swig_get_self();
}

/* Inside a catch block of a method that must not throw. */
SWIGINTERN QUAFF_COLD void report_unraisable(const char *method) {
  VALUE failure = current_error(), text = Qnil;
  if (FIXNUM_P(failure)) rb_set_errinfo(Qnil);
  Quaff_Protect(rb_inspect, failure, &text);
  fprintf(stderr, "error in %s, which must not throw: %s\n", method, !FIXNUM_P(failure) && RB_TYPE_P(text, T_STRING) ? RSTRING_PTR(text) : "a jump");
}

} // namespace quaff
