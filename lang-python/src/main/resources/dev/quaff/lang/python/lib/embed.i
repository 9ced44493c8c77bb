/* A main function, so that the wrapper links into a Python interpreter that has the module built in. Link it with
   the flags of "python3-config --ldflags --embed". */
%wrapper %{
#ifdef __cplusplus
extern "C"
#endif
SWIGEXPORT PyObject *SWIG_init(void);

int main(int argc, char **argv) {
  return PyImport_AppendInittab(SWIG_name, SWIG_init) < 0 ? EXIT_FAILURE : Py_BytesMain(argc, argv);
}
%}
