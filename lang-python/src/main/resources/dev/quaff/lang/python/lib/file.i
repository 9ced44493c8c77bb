/* FILE *. An argument is a wrapped FILE *, or an open Python file, which is opened again for the call. */
%types(FILE *);

/* For an interface's own conversions. It takes only a wrapped FILE *, which needs no closing. */
%fragment("SWIG_AsValFilePtr", "header") %{
#include <stdio.h>

SWIGINTERN int SWIG_AsValFilePtr(PyObject *object, FILE **file) {
  return SWIG_ConvertPtr(object, (void **)file, SWIG_TypeQuery("FILE *"), 0);
}
%}

%fragment("quaff_file", "header") %{
#include <stdio.h>
#include <fcntl.h>
#include <unistd.h>

SWIGINTERN FILE *Quaff_OpenFile(PyObject *object) {
  PyObject *flushed = PyLong_Check(object) ? NULL : PyObject_CallMethod(object, "flush", NULL);
  int descriptor = flushed ? PyObject_AsFileDescriptor(object) : -1;
  int mode = descriptor < 0 ? -1 : fcntl(descriptor, F_GETFL);
  Py_XDECREF(flushed);
  PyErr_Clear();
  descriptor = mode < 0 ? -1 : dup(descriptor);
  return descriptor < 0 ? NULL : fdopen(descriptor, (mode & O_ACCMODE) == O_RDONLY ? "r" : (mode & O_ACCMODE) == O_WRONLY ? "w" : "r+");
}
%}

%typemap(in, noblock=1, fragment="quaff_file", cleanup="if (opened) fclose(opened);") FILE * (void *argp = 0, FILE *opened = 0) {
  if (!SWIG_IsOK(SWIG_ConvertPtr($input, &argp, $descriptor, 0))) {
    argp = opened = Quaff_OpenFile($input);
    %check_argument(opened ? SWIG_OK : SWIG_TypeError);
  }
  $1 = (FILE *)argp;
}
%typecheck(SWIG_TYPECHECK_POINTER) FILE * {
  $1 = SWIG_IsOK(SWIG_ConvertPtr($input, NULL, $descriptor, 0)) || PyObject_HasAttrString($input, "fileno");
}
