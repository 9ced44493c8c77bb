/* SWIG's undocumented names for Lua. A wrapper has them only if the user's code names one. */
%include <function_objects.swg>
%include <descriptor_names.swg>
%fragment("quaff_lua_names", "runtime",
          provides="SWIG_Lua_MustGetPtr, SWIG_Lua_NewPackedObj, SWIG_Lua_ConvertPacked, SWIG_Lua_get_table,"
                   "SWIG_Lua_add_function, SWIG_Lua_add_boolean, SWIG_Lua_get_class_registry, SWIG_Lua_get_class_metatable,"
                   "SWIG_Lua_AddMetatable, SWIG_Lua_dostring, swig_module_info, SWIG_GetModule, SWIG_Lua_GetModule,"
                   "SWIG_TypeQueryModule, SWIG_MangledTypeQueryModule")
  %contents "compat/names.h"
%fragment("quaff_listed_constants", "runtime", fragment="quaff_strings") %contents "compat/constants.h"
