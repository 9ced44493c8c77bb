/* Read before any input for Tcl: the runtime, the built-in typemaps and the names of operators. */

/* Some interfaces catch an element of a list by redefining Tcl_SetObjResult. */
#define %set_output(value...) Tcl_SetObjResult(interp, value)
#define %append_output(value...) Quaff_AppendResult(interp, value)
#define %set_constant(name, value...) SWIG_Tcl_SetConstantObj(interp, name, value)
#define %raise(value, name, type) QUAFF_RAISE((value), name)
#define SWIG_Object Tcl_Obj *
#define QUAFF_LENDS_CONTAINERS
#define QUAFF_BUILT_IN_OUTPUTS

%include <handle.swg>
%runtime "runtime/state.h"
%runtime "runtime/scalars.h"
%runtime "runtime/text.h"
%runtime "runtime/lists.h"
%runtime "runtime/errors.h"
%runtime "runtime/objects.h"
%runtime "runtime/handles.h"
%runtime "runtime/lifetime.h"
%runtime "runtime/callbacks.h"

%fragment("quaff_conversions", "runtime") %contents "runtime/conversions.h"
%fragment("quaff_classes", "runtime") %contents "runtime/classes.h"
%fragment("quaff_module", "runtime", fragment="quaff_conversions,quaff_strings,quaff_exceptions,quaff_classes") %contents "runtime/module.h"
%fragment("quaff_overriders", "runtime", fragment="quaff_directors") %contents "runtime/overriders.hpp"
%fragment("quaff_external", "runtime") %contents "runtime/external.h"

%include <script.swg>
%include <tcl/native.swg>
%include <tcl/operators.swg>
%include <tcl/compat.swg>
