// flags: -c++
%module m
%include <exception.i>
%include <constraints.i>
%fragment("base", "header") { static int base() { return 100; } }
%fragment("offset", "header", fragment="base") { static int offset() { return base() + 1; } }
%fragment("unused", "header") { this would not compile }
%{
static int freed;
%}

%typemap(in, fragment="offset") int shifted "$1 = (int)PyLong_AsLong($input) + offset();"
%typemap(in) (const char *text, int length) (Py_ssize_t size) {
  if (!($1 = (char *)PyUnicode_AsUTF8AndSize($input, &size))) SWIG_fail;
  $2 = ($2_ltype)size;
}
%typemap(freearg) (const char *text, int length) "++freed;"
%typemap(in) double [ANY] (double temp[$1_dim0]) {
  for (int i = 0; i < $1_dim0; ++i) temp[i] = PyFloat_AsDouble(PyTuple_GetItem($input, i));
  $1 = temp;
}
%typemap(in, numinputs=0) const char *described "$1 = (char *)\"$1_name of $symname is $1_type, argument $argnum\";"
%typemap(default) int fallback "$1 = 77;"
%typemap(out) Celsius "$result = PyUnicode_FromFormat(\"%d degrees\", $1);"
%typemap(out) Wrapped { int $1_inner = $1.value; $typemap(out, int, 1=result_inner) }
%typemap(out) Item *Shelf::find "$result = Py_BuildValue(\"(Ns)\", SWIG_NewPointerObj($1, $descriptor(Item *), 0), \"found\");"
%apply int shifted { int also };
%apply Number POSITIVE { double side };
%exception risky {
  try { $action } catch (int code) { SWIG_exception(SWIG_IOError, "$decl failed"); }
}
%contract root(double x) { require: x >= 0; ensure: root < 100; }
%contract Base::half(int n) { require: n > 0; }
%contract Child::half(int n) { require: n < 10; }

%inline %{
typedef int Celsius;
typedef Celsius Indoors;
struct Wrapped { int value; };
struct Item { int id = 3; };
struct Shelf { Item item; Item *find() { return &item; } };
int named(int shifted, int plain) { return shifted + plain; }
int applied(const int also) { return also; }
int measure(const char *text, int length) { return text[0] + length; }
int frees() { return freed; }
double dot(double a[2], double b[2]) { return a[0] * b[0] + a[1] * b[1]; }
const char *describe(int, const char *described) { return described; }
int optional(int fallback) { return fallback; }
Indoors room() { return 21; }
Wrapped unwrap() { return Wrapped{8}; }
double square(double side) { return side * side; }
void risky(int code) { throw code; }
double root(double x) { return sqrt(x); }
struct Base { virtual ~Base() {} virtual int half(int n) { return n / 2; } };
struct Child : Base { int half(int n) override { return n / 2; } };
%}

%clear int also;
%typemap(out) int "$result = PyLong_FromLong(-$1);"
%inline %{
int cleared(int also) { return also; }
%}
