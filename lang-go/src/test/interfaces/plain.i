%module plain
%include <exception.i>
%include <typemaps.i>
%typemap(check) int even "if ($1 % 2) _swig_gopanic(\"odd\");"
%go_import("strings")
%apply int *OUTPUT { int *remainder };
%typemap(gotype) int flag "bool"
%typemap(imtype) int flag "int"
%typemap(goin) int flag %{
if $input {
	$result = 1
}
%}
%typemap(goout) const char *shout "$result = strings.ToUpper(swigCopyString($input))"
%inline %{
#define LIMIT 12
#define NAME "plain"
int counter = 3;
typedef struct { double x; char label[8]; } point;
enum colour { RED, GREEN = 5 };
struct hidden;
struct hidden *nothing(enum colour colour) { (void)colour; return 0; }
_Bool negated(_Bool flag) { return !flag; }
int divide(int a, int b, int *remainder) { *remainder = a % b; return a / b; }
int half(int even) { if (even < 0) SWIG_exception(SWIG_ValueError, "negative"); return even / 2; }
int as_number(int flag) { return flag; }
const char *shout(const char *text) { return text; }
%}
%insert(go_wrapper) %{
// Twice is written in Go.
func Twice() int {
	return 2 * GetCounter()
}
%}
%insert(cgo_comment) %{
int defined_in_the_comment(void) { return 7; }
%}
%insert(go_wrapper) %{
// FromComment calls a function that the cgo comment defines.
func FromComment() int {
	return int(C.defined_in_the_comment())
}
%}
