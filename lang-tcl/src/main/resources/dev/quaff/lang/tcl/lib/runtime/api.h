/* Tcl's headers, and how a wrapper is called. */
#include <tcl.h>
#ifdef USE_TK_STUBS
#include <tk.h>
#endif
#include <assert.h>
#include <errno.h>

typedef Tcl_Obj *QuaffHandle;

#define QUAFF_PARAMETERS ClientData clientData QUAFF_UNUSED, Tcl_Interp *interp QUAFF_UNUSED, int objc QUAFF_UNUSED, Tcl_Obj *const objv[] QUAFF_UNUSED
#define QUAFF_FORWARD clientData, interp, objc, objv

#ifdef __cplusplus
#define QUAFF_EXPORT extern "C" SWIGEXPORT
#else
#define QUAFF_EXPORT SWIGEXPORT
#endif

#ifdef _MSC_VER
#define QUAFF_THREAD_LOCAL __declspec(thread)
#else
#define QUAFF_THREAD_LOCAL __thread
#endif

/* Modules share their types and objects, unless they were compiled for different tables. */
#define QUAFF_QUOTE(text) #text
#define QUAFF_QUOTE_VALUE(macro) QUAFF_QUOTE(macro)
#ifdef SWIG_TYPE_TABLE
#define QUAFF_KEY "quaff1." QUAFF_QUOTE_VALUE(SWIG_TYPE_TABLE)
#else
#define QUAFF_KEY "quaff1"
#endif

/* A callback runs in the interpreter that gave it. */
#define QUAFF_CALLBACK_SCOPE quaff::CallbackScope quaff_scope(Quaff_InterpOf(callable.get()))
