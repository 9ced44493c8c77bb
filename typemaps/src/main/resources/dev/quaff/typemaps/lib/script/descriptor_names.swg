/* SWIG's undocumented functions on type descriptors. A wrapper has them only if the user's code names one. */
%fragment("quaff_descriptor_names", "runtime",
          provides="SWIG_TypeCheck, SWIG_TypeCheckStruct, SWIG_TypeCast, SWIG_TypeCmp, SWIG_TypeEquiv, SWIG_TypeNameComp")
  %contents "compat/descriptors.h"
%fragment("quaff_packing_names", "runtime",
          provides="SWIG_PackData, SWIG_UnpackData, SWIG_PackVoidPtr, SWIG_UnpackVoidPtr, SWIG_BUFFER_SIZE")
  %contents "compat/packing.h"
%fragment("quaff_mask_names", "runtime", provides="SWIG_DelTmpMask, SWIG_CastRank, SWIGTEMPLATEDISAMBIGUATOR") %{
#define SWIG_DelTmpMask(result) ((result) < 0 ? (result) : (result) & ~SWIG_TMPOBJ)
#define SWIG_CastRank(result) ((result) & QUAFF_LOOSE)
#define SWIGTEMPLATEDISAMBIGUATOR template
%}
