/* Ruby's part of the directors. Only an object of a Ruby subclass has one. */
#define QUAFF_IS_SUBCLASSED (rb_obj_class(self) != quaff_class)
#define QUAFF_DIRECTOR_SELF self
#define QUAFF_IS_UPCALL(object) quaff::is_upcall(quaff::director_of(object), self)
#define QUAFF_CATCH_UNHANDLED catch (const quaff::Unhandled &quaff_unhandled) { QUAFF_FAIL(quaff_unhandled.getError()); }

namespace quaff {

/* An overrider's error that director:except has left alone. It passes %exception by, and reaches the caller unchanged. */
struct Unhandled : Swig::DirectorMethodException {
  using Swig::DirectorMethodException::DirectorMethodException;
};

/* An overrider that gives nil for a value has given the wrong type. */
SWIGINTERNINLINE int reply_code(int code) { return code == SWIG_NullReferenceError ? SWIG_TypeError : code; }

/* The method to call, or zero. A subclass may use the interface's name, such as __call__, or Ruby's for it. */
SWIGINTERN ID overrider(const Swig::Director *director, ID name, ID written) {
  VALUE self = director->swig_get_self();
  if (!director->quaff_link.instance || !Quaff_IsAlive(self)) return 0;
  if (written != name && rb_method_boundp(CLASS_OF(self), written, 0) && !rb_method_boundp(rb_cObject, written, 0)) return written;
  return rb_method_boundp(CLASS_OF(self), name, 0) ? name : 0;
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
