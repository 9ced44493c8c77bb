/* What the runtime's types were called before SWIG 1.3.37. */
#ifdef __cplusplus
%include <std_common.i>
%fragment("quaff_python_sequences");
#endif
%{
#define PySwigObject SwigPyObject
#define PySwigObject_Check SwigPyObject_Check
#define PySwigClientData SwigPyClientData
#define PySwigIterator SwigPyIterator
#define PySequence_Cont SwigPySequence_Cont
#define PySequence_Ref SwigPySequence_Ref
#define PyObject_ptr SwigPtr_PyObject
#define PyObject_var SwigVar_PyObject
%}
