/* Ruby objects for wrapped pointers, and the tracking of them. */

/* A wrapped class. It is the clientdata of its descriptor. */
typedef struct swig_class {
  VALUE klass;
  VALUE mImpl; /* With -minherit, the module that has the methods. */
  void (*mark)(void *);
  void (*destroy)(void *);
  int trackObjects;
} swig_class;

typedef struct QuaffObject {
  QuaffInstance instance; /* It has no type before a constructor has run, or once it is unlinked. */
  VALUE self;
  VALUE owner;   /* What the pointer points into. */
  void *tracked; /* The address under which it is known. */
} QuaffObject;

/* Every module has its own type of data. This tells them from other extensions', and from another layout. */
#define QUAFF_OBJECT_TAG ((void *)0x51756131)

SWIGINTERNINLINE QuaffObject *Quaff_ObjectOf(VALUE value) {
  int ours = RB_TYPE_P(value, T_DATA) && RTYPEDDATA_P(value) && RTYPEDDATA_TYPE(value)->data == QUAFF_OBJECT_TAG;
  return ours ? (QuaffObject *)RTYPEDDATA_DATA(value) : NULL;
}

SWIGINTERNINLINE swig_class *Quaff_ClassOf(const swig_type_info *type) { return type ? (swig_class *)type->clientdata : NULL; }

/* The descriptor of a wrapped class, or of the nearest one above. */
SWIGINTERN swig_type_info *Quaff_TypeOfClass(VALUE klass) {
  for (; RTEST(klass); klass = rb_class_get_superclass(klass)) {
    VALUE address = RB_TYPE_P(klass, T_CLASS) ? rb_attr_get(klass, rb_intern("quaff_type_1")) : Qnil;
    if (!NIL_P(address)) return (swig_type_info *)(uintptr_t)NUM2ULL(address);
  }
  return NULL;
}

SWIGINTERN QuaffInstance *Quaff_InstanceOf(VALUE value, QuaffInstance *spare) {
  QuaffObject *object = Quaff_ObjectOf(value);
  if (object) return object->instance.type ? &object->instance : NULL;
  if (!RB_TYPE_P(value, T_DATA) || RTYPEDDATA_P(value)) return NULL;
  /* A typemap has made it, by Data_Wrap_Struct. */
  memset(spare, 0, sizeof *spare);
  spare->ptr = DATA_PTR(value);
  spare->type = Quaff_TypeOfClass(rb_obj_class(value));
  return spare->type ? spare : NULL;
}

/* Whether an object that is only known weakly may be used. The collector frees lazily, so it has to finish first. */
SWIGINTERN int Quaff_IsAlive(VALUE value) {
  if (!rb_during_gc() && !RTEST(rb_gc_disable())) rb_gc_enable();
  return BUILTIN_TYPE(value) == T_DATA;
}

SWIGINTERN QuaffObject *Quaff_Tracked(void *address) { return (QuaffObject *)Quaff_Get(&Quaff_State()->tracked, (uintptr_t)address); }

SWIGINTERN void SWIG_RubyRemoveTracking(void *address) {
  if (Quaff_Tracked(address)) Quaff_Set(&Quaff_State()->tracked, (uintptr_t)address, 0);
}

SWIGINTERN void Quaff_Untrack(QuaffObject *object) {
  if (object->tracked && Quaff_Tracked(object->tracked) == object) SWIG_RubyRemoveTracking(object->tracked);
  object->tracked = NULL;
}

SWIGINTERN void SWIG_RubyAddTracking(void *address, VALUE value) {
  QuaffObject *object = Quaff_ObjectOf(value);
  if (!object || !address) return;
  Quaff_Untrack(object);
  Quaff_Set(&Quaff_State()->tracked, (uintptr_t)(object->tracked = address), (uintptr_t)object);
}

SWIGINTERN VALUE SWIG_RubyInstanceFor(void *address) {
  QuaffObject *object = Quaff_Tracked(address);
  return object && Quaff_IsAlive(object->self) ? object->self : Qnil;
}

/* Tells the object for an address that C++ has deleted what it points to, or is about to. */
SWIGINTERN void SWIG_RubyUnlinkObjects(void *address) {
  QuaffObject *object = Quaff_Tracked(address);
  if (!object || object->instance.type->is_smart) return;
  Quaff_Untrack(object);
  object->instance.own = 0;
  (void)Quaff_Finalise(&object->instance, 0);
  memset(&object->instance, 0, sizeof object->instance);
}

/* To mark an object also pins it, as the record and a director need. */
SWIGINTERN void Quaff_MarkObject(void *data) {
  QuaffObject *object = (QuaffObject *)data;
  swig_class *wrapped = Quaff_ClassOf(object->instance.type);
  rb_gc_mark(object->self);
  rb_gc_mark(object->owner);
  if (wrapped && wrapped->mark && object->instance.ptr) wrapped->mark(Quaff_Address(&object->instance));
}

/* Ruby calls this after the collection, so a destructor may use its interface. */
SWIGINTERN void Quaff_FreeObject(void *data) {
  QuaffObject *object = (QuaffObject *)data;
  swig_class *wrapped = Quaff_ClassOf(object->instance.type);
  Quaff_Untrack(object);
  if (Quaff_Finalise(&object->instance, wrapped && wrapped->destroy)) {
    QUAFF_TRY { wrapped->destroy(object->instance.ptr); }
    QUAFF_CATCH(fprintf(stderr, "the destructor of a %s has thrown\n", SWIG_TypePrettyName(object->instance.type)))
  }
  ruby_xfree(object);
}

SWIGINTERN VALUE Quaff_Allocate(VALUE klass) {
  static rb_data_type_t type;
  VALUE value;
  type.data = QUAFF_OBJECT_TAG;
  value = rb_data_typed_object_zalloc(klass, sizeof(QuaffObject), Quaff_DataType(&type, "wrapped pointer", Quaff_MarkObject, Quaff_FreeObject));
  return Quaff_ObjectOf(value)->self = value;
}

SWIGINTERN VALUE Quaff_Fill(VALUE value, const QuaffInstance *record) {
  swig_class *wrapped = Quaff_ClassOf(record->type);
  Quaff_ObjectOf(value)->instance = *record;
  if (wrapped && wrapped->trackObjects) SWIG_RubyAddTracking(Quaff_Address(record), value);
  return value;
}

/* The class for a pointer to what is not wrapped, such as SWIG::TYPE_p_int. */
SWIGINTERN VALUE Quaff_OpaqueClass(swig_type_info *type) {
  if (!type->proxy) {
    VALUE name = rb_sprintf("TYPE%s", type->name), swig = (Quaff_State(), _mSWIG);
    VALUE base = rb_define_class_under(swig, "Pointer", rb_cObject);
    rb_undef_alloc_func(base);
    type->proxy = (void *)rb_define_class_under(swig, RSTRING_PTR(name), base);
    RB_GC_GUARD(name);
  }
  return (VALUE)type->proxy;
}

SWIGINTERN VALUE Quaff_NewInstance(const QuaffInstance *record, int flags QUAFF_UNUSED) {
  swig_class *wrapped = Quaff_ClassOf(record->type);
  /* A copy or a shared pointer that has just been made has no object yet. */
  VALUE known = wrapped && wrapped->trackObjects && !record->release ? SWIG_RubyInstanceFor(record->ptr) : Qnil;
  if (!NIL_P(known) && Quaff_ObjectOf(known)->instance.ptr && RTEST(rb_obj_is_kind_of(known, wrapped->klass))) {
    if (record->own) Quaff_SetOwned(&Quaff_ObjectOf(known)->instance, 1);
    return known;
  }
  return Quaff_Fill(Quaff_Allocate(wrapped ? wrapped->klass : Quaff_OpaqueClass(record->type)), record);
}

SWIGINTERN void Quaff_KeepAlive(VALUE result, VALUE owner) {
  QuaffObject *object = Quaff_ObjectOf(result);
  if (object && !object->owner && result != owner && Quaff_Borrows(&object->instance)) object->owner = owner;
}

/* Existing code reaches the C pointer by these two. */
SWIGINTERN void **Quaff_DataSlot(VALUE value) {
  QuaffObject *object = Quaff_ObjectOf(value);
  return object ? &object->instance.ptr : &DATA_PTR(value);
}
#undef DATA_PTR
#define DATA_PTR(value) (*Quaff_DataSlot(value))
#undef Data_Get_Struct
#define Data_Get_Struct(value, type, pointer) ((pointer) = (type *)(Quaff_ObjectOf(value) ? DATA_PTR(value) : rb_data_object_get(value)))

/* An object of a class whose C++ half has gone is no null pointer. It still chooses an overload, which then says so. */
#define SWIG_ObjectPreviouslyDeletedError (-100)
SWIGINTERN int Quaff_ConvertPointer(VALUE value, void **pointer, swig_type_info *type, int flags) {
  QuaffObject *object = Quaff_ObjectOf(value);
  int is_gone = object && !object->instance.ptr && Quaff_ClassOf(object->instance.type);
  int result = SWIG_ConvertPtrAndOwn(value, pointer, type, flags, NULL);
  if (!is_gone || (result < 0 && result != SWIG_NullReferenceError)) return result;
  return pointer ? SWIG_ObjectPreviouslyDeletedError : SWIG_OK;
}
#undef SWIG_ConvertPtr
#define SWIG_ConvertPtr Quaff_ConvertPointer

SWIGINTERNINLINE int SWIG_CheckConvert(VALUE value, swig_type_info *type) { return SWIG_IsOK(SWIG_ConvertPtr(value, NULL, type, 0)); }
#define SWIG_Ruby_NewPointerObj SWIG_NewPointerObj
#define SWIG_Ruby_ConvertPtrAndOwn SWIG_ConvertPtrAndOwn
