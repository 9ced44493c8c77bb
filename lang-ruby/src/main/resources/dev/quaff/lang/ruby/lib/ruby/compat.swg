/* SWIG's undocumented names for Ruby. A wrapper has them only if the user's code names one. */
%fragment("quaff_ruby_names", "runtime", fragment="quaff_module_names",
          provides="SWIG_Ruby_CheckConvert, SWIG_Ruby_ConvertPacked, SWIG_Ruby_NewPackedObj, SWIG_Ruby_GetModule,"
                   "SWIG_InitRuntime, SWIG_Ruby_InitRuntime, SWIG_MangleStr, SWIG_Ruby_MangleStr, SWIG_define_class,"
                   "SWIG_Ruby_define_class, SWIG_RubyInitializeTrackings, SWIG_RubyIterateTrackings,"
                   "SWIG_RUBY_VOID_ANYARGS_FUNC, SWIG_RUBY_THREAD_BEGIN_BLOCK, SWIG_RUBY_THREAD_END_BLOCK, SWIG2NUM, NUM2SWIG,"
                   "swig_call_id, swig_arity_id, getNullReferenceError, getObjectPreviouslyDeletedError,"
                   "SWIG_Ruby_isCallable, SWIG_Ruby_arity, SWIG_Ruby_ExceptionType")
  %contents "compat/names.h"

/* SWIG_ConvertPtrAndOwn fills in one of these, of which Quaff sets the first member. */
%fragment("quaff_owntype", "runtime", provides="swig_ruby_owntype") %{
typedef struct swig_ruby_owntype {
  int own;
  void (*datafree)(void *);
} swig_ruby_owntype;
#define SWIG_ConvertPtrAndOwn(value, pointer, type, flags, own) SWIG_ConvertPtrAndOwn(value, pointer, type, flags, (int *)(own))
%}

%fragment("output_helper", "header") %{
#define output_helper SWIG_Ruby_AppendOutput
%}

#define SWIG_SetConstant(name, value...) %set_constant(name, value)
%define %nooutput %feature("numoutputs", "0") %enddef
