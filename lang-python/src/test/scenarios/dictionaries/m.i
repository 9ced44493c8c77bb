// flags: -- -DPy_LIMITED_API=0x03040000
/* Python code that finds the pointer in an object's dictionary, in a build that asks for the stable ABI. */
%module m

%fragment("as_bytes", "header") {
SWIGINTERN int as_bytes(PyObject *object, unsigned char **text, size_t *size, int *alloc) {
  if (!PyBytes_Check(object)) return SWIG_TypeError;
  if (text) *text = (unsigned char *)PyBytes_AsString(object);
  if (size) *size = (size_t)PyBytes_Size(object) + 1;
  if (alloc) *alloc = SWIG_OLDOBJ;
  return SWIG_OK;
}
}
%fragment("from_bytes", "header") {
SWIGINTERN PyObject *from_bytes(const unsigned char *text, size_t size) { return PyBytes_FromStringAndSize((const char *)text, (Py_ssize_t)size); }
}
%typemaps_string(%checkcode(STRING), %checkcode(CHAR), SWIGWARN_TYPEMAP_CHARLEAK_MSG, unsigned char, Byte, as_bytes, from_bytes,
                 strlen, SWIG_strnlen, "<limits.h>", 0, UCHAR_MAX)

%typemap(in, numinputs=0) int *extra (int temp) "$1 = &temp;"
%typemap(argout) int *extra "$result = SWIG_Python_AppendOutput(SWIG_Python_AppendOutput($result, Py_BuildValue(\"i\", *$1), 0), Py_BuildValue(\"i\", 2));"

%extend Point {
%pythoncode %{
def __getstate__(self):
    state = self.__dict__.copy()
    del state["this"]
    return self.x, state

def __setstate__(self, state):
    self.__dict__ = Point().__dict__
    self.x = state[0]
    self.__dict__.update(state[1])
%}
}

%inline %{
typedef struct Point { int x; unsigned char tag[4]; } Point;
int x_of(const Point *point) { return point->x; }
const unsigned char *rest(const unsigned char *text) { return text + 1; }
void outputs(int *extra) { *extra = 1; }
%}
