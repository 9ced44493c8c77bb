/* Functions that work on pointer objects and on the table of types. */
#define SWIG_BUILTIN_INIT SWIG_POINTER_NEW
#define SWIG_Python_MustGetPtr SWIG_MustGetPtr
#define SWIG_Python_AcquirePtr SWIG_AcquirePtr
#define SWIG_Python_ConvertFunctionPtr SWIG_ConvertFunctionPtr
#define SWIG_Python_ConvertPacked SWIG_ConvertPacked
#define SWIG_Python_NewPackedObj SWIG_NewPackedObj
#define SWIG_TypeClientData(type, data) Quaff_ShareClass(type, (SwigPyClientData *)(data))
#define SWIG_pchar_descriptor() SWIG_TypeQuery("_p_char")

#define SwigPyObject_type() (Quaff_OpenRegistry() ? quaff_registry->pointer_type : NULL)
#define SwigPyObject_New(pointer, type, own) Quaff_FromPointer(pointer, type, ((own) & SWIG_POINTER_OWN) | SWIG_POINTER_NOSHADOW)
#define SwigPyObject_GetDesc(object) SWIG_TypePrettyName(Quaff_Unalias(QUAFF_OBJECT(object))->ty)
#define SwigPyObject_long(object) Quaff_Pointer_int((PyObject *)(object))
#define SwigPyObject_own Quaff_Pointer_own
#define SwigPyObject_disown Quaff_Pointer_disown
#define SwigPyObject_acquire Quaff_Pointer_acquire
#define SwigPyObject_append Quaff_Pointer_append
#define SwigPyObject_next Quaff_Pointer_next

/* One registry has the types of all modules, so a search has no use for its bounds. */
typedef QuaffRegistry swig_module_info;
static swig_module_info swig_module QUAFF_UNUSED;
#define SWIG_Python_GetModule SWIG_GetModule
#define SWIG_TypeQueryModule(first, last, name) ((void)(first), (void)(last), SWIG_TypeQuery(name))
#define SWIG_MangledTypeQueryModule SWIG_TypeQueryModule

SWIGINTERN int SWIG_Python_SetSwigThis(PyObject *instance, PyObject *pointer) {
  return PyObject_GenericSetAttr(instance, SWIG_This(), pointer);
}

/* An instance of a class around a pointer object, made without calling __init__. */
SWIGINTERN PyObject *SWIG_Python_NewShadowInstance(SwigPyClientData *data, PyObject *pointer) {
  return Quaff_NewIndirect(data->klass, Quaff_NewRef(pointer));
}
