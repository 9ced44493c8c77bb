/* Defining a module's classes and variables, and constructing objects. */

SWIGINTERN VALUE Quaff_CountTracked(ID name QUAFF_UNUSED, VALUE *data QUAFF_UNUSED) { return SIZET2NUM(Quaff_State()->tracked.count); }

SWIGINTERN void Quaff_OpenModule(swig_type_info *types) {
  Quaff_AddTypes(types);
  rb_define_virtual_variable("SWIG_TRACKINGS_COUNT", Quaff_CountTracked, rb_gvar_readonly_setter);
  (void)SWIG_Ruby_ErrorType(SWIG_NullReferenceError);
  (void)SWIG_Ruby_ErrorType(SWIG_ObjectPreviouslyDeletedError);
  for (; types->name; ++types) (void)Quaff_OpaqueClass(types);
}

SWIGINTERN void Quaff_DefineClass(swig_class *wrapped, swig_type_info *type, int is_constructible) {
  SWIG_TypeClientData(type, wrapped);
  if (type->holder) SWIG_TypeClientData(type->holder, wrapped);
  rb_ivar_set(wrapped->klass, rb_intern("quaff_type_1"), ULL2NUM((uintptr_t)type));
  if (is_constructible) {
    rb_define_alloc_func(wrapped->klass, Quaff_Allocate);
  } else {
    rb_undef_alloc_func(wrapped->klass);
  }
}

/* A class does without a base that no loaded module wraps. */
SWIGINTERN VALUE Quaff_WrappedClass(swig_type_info *type) { return type->clientdata ? Quaff_ClassOf(type)->klass : rb_cObject; }

SWIGINTERN void Quaff_AddNested(swig_class *outer, const char *name, swig_class *inner) {
  if (!rb_const_defined_at(outer->klass, rb_intern(name))) rb_define_const(outer->klass, name, inner->klass);
}

SWIGINTERN void Quaff_IncludeBase(swig_class *wrapped, swig_type_info *type) {
  if (type->clientdata && Quaff_ClassOf(type)->mImpl) rb_include_module(wrapped->mImpl, Quaff_ClassOf(type)->mImpl);
}

/* The object that a constructor is to fill. One that has its own name is called on the class. */
SWIGINTERN VALUE Quaff_Blank(VALUE self) {
  QuaffObject *object = Quaff_ObjectOf(self = RB_TYPE_P(self, T_CLASS) ? Quaff_Allocate(self) : self);
  if (!object || object->instance.type) rb_raise(rb_eTypeError, "this %s is already initialized", rb_obj_classname(self));
  return self;
}

SWIGINTERN void Quaff_Construct(VALUE self, void *pointer, swig_type_info *type) {
  QuaffInstance record;
  if (!pointer) return;
  memset(&record, 0, sizeof record);
  record.type = type->holder ? type->holder : type;
  record.ptr = type->holder ? type->hold(pointer, 1) : pointer;
  record.release = record.type->is_smart ? record.type->release : NULL;
  record.own = 1;
  Quaff_Fill(self, &record);
}

/* Hands an object to C++. */
SWIGINTERN VALUE Quaff_Disown(VALUE module QUAFF_UNUSED, VALUE value) {
  if (SWIG_ConvertPtr(value, NULL, NULL, SWIG_POINTER_DISOWN) < 0) rb_raise(rb_eTypeError, "a %s is no wrapped object", rb_obj_classname(value));
  return Qnil;
}

/* With -globalmodule, these make a variable's accessors those of a Ruby global. */
#define QUAFF_GLOBAL_GETTER(accessor) \
  static VALUE accessor##_global(ID name QUAFF_UNUSED, VALUE *data QUAFF_UNUSED) { return accessor(Qnil); }
#define QUAFF_GLOBAL_SETTER(accessor) \
  static void accessor##_global(VALUE value, ID name QUAFF_UNUSED, VALUE *data QUAFF_UNUSED) { accessor(Qnil, value); }

/* Runs Ruby code as the body of a module. */
SWIGINTERN void Quaff_RunCode(VALUE module, const char *code, const char *origin) {
  rb_funcall(module, rb_intern("module_eval"), 2, rb_utf8_str_new_cstr(code), rb_str_new_cstr(origin));
}

/* Where the library's own mixins are. Modules that share it agree on the private methods that those call. */
#define QUAFF_MIXINS rb_define_module_under(_mSWIG, "Mixins2")
