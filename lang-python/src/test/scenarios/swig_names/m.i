// flags: -c++ -fastproxy -- -fno-rtti
/* Interfaces lean on names that SWIG's manual leaves out. */
%module m
%include <std_alloc.i>
%include <std_string.i>
%include <std_vector.i>
%include <std_map.i>
%include <std_carray.i>
%include <std_complex.i>
%include <std_function.i>
%include <std_unique_ptr.i>
%include <typemaps/swigmacros.swg>
%include <typemaps/std_strings.swg>
%include <pyname_compat.i>

%{
#include <forward_list>
struct Label : std::string { using std::string::string; };
struct Celsius { double degrees; };
struct Word { std::string text; };
%}

/* A string class of the library's own, also inside a container. */
class Label;
%naturalvar Label;
%typemaps_std_string(Label, char, SWIG_AsCharPtrAndSize, SWIG_FromCharPtrAndSize, %checkcode(STDSTRING))
%traits_ptypen(Label)
%template() std::vector<Label>;

/* A value with conversions under the usual names. */
%fragment(SWIG_From_frag(Celsius), "header") {
SWIGINTERNINLINE PyObject *SWIG_From_dec(Celsius)(Celsius value) { return PyFloat_FromDouble(value.degrees); }
}
%fragment(SWIG_AsVal_frag(Celsius), "header", fragment=SWIG_AsVal_frag(double)) {
SWIGINTERN int SWIG_AsVal_dec(Celsius)(PyObject *object, Celsius *out) { return SWIG_AsVal(double)(object, out ? &out->degrees : 0); }
}
%typemaps_primitive(%checkcode(DOUBLE), Celsius)

/* Traits that are written by hand. */
%fragment(SWIG_Traits_frag(Word), "header", fragment="StdTraits") {
namespace swig {
template <> struct traits<Word> {
  typedef pointer_category category;
  static const char *type_name() { return "Word"; }
};
template <> struct traits_from<Word> {
  static PyObject *from(const Word &word) { return swig::from(word.text + "!"); }
};
template <> struct traits_asptr<Word> {
  static int asptr(PyObject *object, Word **out) {
    if (!PyUnicode_Check(object)) return SWIG_ERROR;
    if (out) *out = new Word{PyUnicode_AsUTF8(object)};
    return SWIG_NEWOBJ;
  }
};
}
}
%template() std::vector<Word>;
%template() std::map<int, Word>;

%typemap(in, fragment=SWIG_As_frag(long)) long level {
  $1 = SWIG_As(long)($input);
  if (SWIG_arg_fail($argnum)) SWIG_fail;
}
%typemap(in) int never { SWIG_Python_TypeError("widget", $input); SWIG_fail; }
%typemap(in, numinputs=0) int given { $1 = PyTuple_Check(args) ? (int)PyTuple_GET_SIZE(args) : -1; }
%typemap(check) const char *checked { if (!SWIG_IsOK(res$argnum) || alloc$argnum == SWIG_NEWOBJ || !buf$argnum) SWIG_exception_fail(SWIG_ValueError, "null"); }
%typemap(argout) int *doubled { if (SWIG_IsTmpObj(res$argnum)) %append_output(PyLong_FromLong(2 * *$1)); }
%typemap(in) int *doubled = int *OUTPUT;
%apply (size_t LENGTH, const char *STRING) { (size_t count, const char *text) }
%apply (const void *BYTES, size_t LENGTH) { (const void *data, size_t count) }
%unique_ptr(Part)
%template(Adder) std::function<int(int)>;

%inline %{
struct Part { int number = 0; };
int sinks = 0, sinks_at_flush = -1;
struct Sink { Sink() { ++sinks; } ~Sink() { --sinks; } };
struct Buffer { Buffer() {} ~Buffer() { sinks_at_flush = sinks; } };
%}
%traits_swigtype(Part)
%fragment(SWIG_Traits_frag(Part));
%template(Ints) std::vector<int>;
%template(Triple) std::carray<int, 3>;

%{
struct Chain { std::forward_list<int> links{1, 2, 3}; };
%}
%newobject Chain::__iter__;
struct Chain {
  %extend {
    swig::SwigPyIterator *__iter__(PyObject **PYTHON_SELF) {
      return swig::make_output_iterator($self->links.begin(), $self->links.begin(), $self->links.end(), *PYTHON_SELF);
    }
  }
};

%{
template <class T> struct Row : std::vector<T> { using std::vector<T>::vector; };
%}
template <class T> class Row {
public:
  typedef T value_type;
  %swig_vector_methods(Row<T>)
  %std_vector_methods(Row)
};
%template(IntRow) Row<int>;

%{
struct Raw { int value = 5; };
struct Cooked { int value = 0; Cooked &operator=(const Raw &raw) { return value = raw.value, *this; } };
Raw cook() { return Raw(); }
%}
struct Cooked { int value; };
Cooked cook();

%typemap(doc, name="width") int unit_count "The width"
%typecheck(SWIG_TYPECHECK_INT8) short last "$1 = argv[argc - 1] == $input && PyLong_Check($input);"
%feature("shadow") Mixed::plain %{
def doubled(self):
    return 2 * self.plain()
%}
%inline %{
int sized(int unit_count) { return unit_count; }
int pick(short last) { return last; }
int pick(const char *) { return -1; }
%}

namespace std { %std_exception_map(bad_alloc, SWIG_IOError); }
%catches(std::bad_alloc) exhaust;
%rename("%(undercase)s", regextarget=1) "^maxSize$";
%inline %{
void exhaust() { throw std::bad_alloc(); }
int capped(int first, int maxSize, int last) { return first + 2 * maxSize + 4 * last; }
%}

%implicitconv Meters;
%typemap(in) const Meters &far (void *argp = 0, int res = 0) {
  res = SWIG_ConvertPtr($input, &argp, $descriptor, %implicitconv_flag);
  if (!SWIG_IsOK(res)) %argument_fail(res, "$type", $symname, $argnum);
  $1 = ($1_ltype)argp;
}
%typemap(freearg) const Meters &far "if (SWIG_IsNewObj(res$argnum)) delete $1;"
%pythonprepend padded %{assert len(args) < 2%}

%inline %{
struct Mixed {
  int plain() const { return 4; }
  int kind() const { return 1; }
  static int kind(int) { return 2; }
  static int kind(const Mixed &, const char *) { return 3; }
};
struct Meters { Meters(int count) : count(count) {} int count; };
int distance(const Meters &far) { return far.count; }
int padded(int width, int by = 1) { return width + by; }
PyObject *conjugate(PyObject *object) {
  std::complex<double> number;
  return SWIG_IsOK(SWIG_AsVal_std_complex_Sl_double_Sg_(object, &number)) ? swig::from(std::conj(number)) : SWIG_Py_Void();
}
Label shout(const Label &label) { return Label((label + "!").c_str()); }
std::vector<Label> labels(std::vector<Label> given) { return given; }
Celsius warmer(Celsius from, Celsius *INOUT) { INOUT->degrees += 2; return Celsius{from.degrees + 1}; }
std::vector<Word> words(const std::vector<Word> &given) { return given; }
std::map<int, Word> numbered() { return {{1, Word{"a"}}}; }
long twice(long level) { return 2 * level; }
void refuse(int never) { (void)never; }
int count(int, int, int given) { return given; }
int count_one(int, int given) { return given; }
size_t length(const char *checked) { return strlen(checked); }
void three(int *doubled) { *doubled = 3; }
size_t counted(size_t count, const char *text) { return text[0] == 'a' ? count : 0; }
size_t counted(int number) { return (size_t)number; }
size_t bytes(const void *data, size_t count) { return data ? count : 0; }
void increment(int *INOUT) { if (INOUT) ++*INOUT; }
int *cell() { static int value; return &value; }
int read_cell(const int *cell) { return *cell; }
int borrow(const std::unique_ptr<Part> &part) { return part->number; }
int take(std::unique_ptr<Part> &part) { return part->number; }
std::function<int(int)> adder(int step) { return [step](int from) { return from + step; }; }
int total(const std::vector<int> &numbers) { int sum = 0; for (int each : numbers) sum += each; return sum; }
int total(const std::vector<Label> &given) { return -(int)given.size(); }
int checked_total(const std::vector<int> &numbers, long level) { return total(numbers) * (int)level; }
int checked_total() { return 0; }

PyObject *boxed() { static int token; return PyCapsule_New(&token, SWIGPY_CAPSULE_NAME, NULL); }
bool is_boxed(PyObject *object) { return PyCapsule_IsValid(object, SWIGPY_CAPSULE_NAME); }
PyObject *next_part(PyObject *object) {
  Part part = swig::as<Part>(object);
  ++part.number;
  return swig::from(part);
}
std::string part_name() { return swig::type_name<Part>(); }
int sum_of(PyObject *object) {
  std::vector<int> numbers;
  swig::assign(swig::SwigPySequence_Cont<int>(object), &numbers);
  return total(numbers);
}
/* As another extension reaches a wrapped object, and takes it over. */
int steal(PyObject *object) {
  swig::SwigVar_PyObject pointer = PyObject_GetAttrString(object, "this");
  SwigPyObject *fields = (SwigPyObject *)(PyObject *)pointer;
  fields->own = 0;
  return std::unique_ptr<Part>(static_cast<Part *>(fields->ptr))->number;
}
%}

%pythoncode %{
@_swig_add_metaclass(_SwigNonDynamicMeta)
class Fixed(object):
    known = 1
    __setattr__ = _swig_setattr_nondynamic_instance_variable(object.__setattr__)
%}
