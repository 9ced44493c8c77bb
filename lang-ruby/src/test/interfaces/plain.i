/* C, with typemaps and code that are written against Ruby's interface. */
%module plain
%include <exception.i>
%include <file.i>
%include <timeval.i>

%alias halve "half, bisect";
%predicate is_even;
%bang reset;
%feature("numoutputs", "0") checked;
%warnfilter(SWIGWARN_RUBY_WRONG_NAME) lower;
%warnfilter(SWIGWARN_RUBY_WRONG_NAME) cell;
%immutable limit;
%typemap(freearg) int counted "++cleanups;";
%typemap(check) int counted { if ($1 < 0) SWIG_exception(SWIG_IOError, "negative"); }
%typemap(varout) int doubled "$result = INT2NUM(2 * $1);"
%typemap(in, numinputs=0) int *mine (int temp) "$1 = &temp;"
%typemap(argout, fragment="output_helper") int *mine "$result = output_helper($result, INT2NUM(*$1));"
%typemap(argout) int *kept "$result = SWIG_Ruby_AppendOutput($result, INT2NUM(*$1), $isvoid);"
%typemap(in, numinputs=0) int *kept = int *mine;
%typemap(in) int takes_two "$1 = SWIG_Ruby_isCallable($input) && SWIG_Ruby_arity($input, 2);"

%typemap(constant) double "rb_define_const($module, \"$symname\", INT2NUM((int)$value));"
%constant double WHOLE = 2.5;
#define ACUTE 'á'
%inline %{
enum { lower = 1, Lower = 2 };
typedef struct { int value; char name[4]; } cell;
int total = 3, limit = 9, doubled = 4, cleanups;
double halve(double number) { return number / 2; }
int is_even(int number) { return !(number & 1); }
void reset(void) { total = 0; }
int checked(int counted) { return counted; }
int *total_address(void) { return &total; }
int read_int(const int *address) { return *address; }
void greet(FILE *file) { fputs("hello", file); }
struct timeval later(struct timeval time, time_t seconds) { return time.tv_sec += seconds, time; }
int *nothing_and(int *kept) { return *kept = 4, NULL; }
int is_binary(int takes_two) { return takes_two; }
int next(int number) { return number + 1; }
enum { nil = 7 };
VALUE same_object(VALUE object) { return object; }
%}
%{
int divide(int whole, int part, int *rest, int *mine) { return *rest = whole % part, *mine = 8, whole / part; }
static cell spare = {5, "abc"};
%}
int divide(int whole, int part, int *OUTPUT, int *mine);

%extend cell {
  void each() {
    int at;
    if (!rb_block_given_p()) SWIG_exception(SWIG_ValueError, "no block");
    for (at = 0; at < $self->value; ++at) rb_yield(INT2NUM(at));
  }
}

%wrapper %{
static VALUE value_of(int argc, VALUE *argv, VALUE self) {
  cell *given;
  (void)self;
  if (argc != 1) SWIG_exception(SWIG_ValueError, "one cell");
  Data_Get_Struct(argv[0], cell, given);
  return INT2NUM(given->value);
}
static VALUE close_cell(VALUE self) {
  free(DATA_PTR(self));
  DATA_PTR(self) = NULL;
  return Qnil;
}
%}
%native(value_of) VALUE value_of(int argc, VALUE *argv, VALUE self);
%init %{
  rb_define_method(SwigClassCell.klass, "close", close_cell, 0);
  rb_define_const(mPlain, "SPARE", Data_Wrap_Struct(SwigClassCell.klass, 0, 0, &spare));
%}
%rubycode %{
class Cell
  include Enumerable
end
%}
