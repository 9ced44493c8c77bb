/* Variables, constants, typemaps and inserted code, in C. */
%module plain
%include <typemaps.i>
%{
#include <stdlib.h>
XS_INTERNAL(count_arguments) {
  dXSARGS;
  XSRETURN_IV(items);
}
%}
%native(arity) void count_arguments();
%init %{
sv_setiv(get_sv("plain::started", GV_ADD | GV_ADDMULTI), 1);
%}
%pragma(perl5) code="sub from_pragma { 'pragma' }"
%pragma(perl5) include="included.pl"
%perlcode %{
@EXPORT_OK = qw(divide LIMIT);
sub thrice { 3 * (divide($_[0], 1))[0] }
%}

%typemap(varin) int tenfold "$1 = (int)SvIV($input) * 10;"
%typemap(varout) int tenfold "sv_setiv($result, $1 + 1);"
%typemap(in) int *counted (int temp) {
  if (!SvROK($input)) croak("argument $argnum is no reference");
  temp = (int)SvIV(SvRV($input));
  $1 = &temp;
}
%typemap(argout) int *counted "sv_setiv(SvRV($input), *$1);"
%typemap(out) Many {
  int at;
  EXTEND(sp, $1);
  for (at = 0; at < $1; ++at) {
    $result = sv_2mortal(newSViv(at));
    argvi++;
  }
}
%apply int *OUTPUT { int *quotient, int *rest };
%{
struct Hidden { int value; };
%}
%typemap(consttab) double { SWIG_INT, (char *)SWIG_prefix "$symname", (long)($value), 0, 0, 0 }
%constant double WHOLE = 2.5;
%delobject release_pair;

%inline %{
#define LIMIT 42
#define GREETING "hello"
enum Stage { START, END };
typedef int Many;

/* Any XS function has locals named items and mark. */
int level = 1, items = 2, tenfold;
const double ratio = 0.5;
char *title;

typedef struct Pair {
  enum { LEFT, RIGHT } side;
  int first;
  const int fixed;
  char *name;
  struct Pair *next;
} Pair;
Pair origin, *chosen;

int mark(int score) { return score + 1; }
int current_level(void) { return level; }
void divide(int a, int b, int *quotient, int *rest) { *quotient = a / b, *rest = a % b; }
char initial(char *OUTPUT) { return *OUTPUT = 'b', 'a'; }
int negate(int *INOUT) { return *INOUT = -*INOUT, 0; }
int sum(int *INPUT, int other) { return *INPUT + other; }
void add_to(int more, double *REFERENCE) { *REFERENCE += more; }
int bump(int *counted) { return ++*counted, 9; }
Many many(int count) { return count; }
SV *kind_of(SV *value) { return sv_2mortal(newSVpv(SvROK(value) ? "reference" : "plain", 0)); }
int *level_address(void) { return &level; }
int read_int(const int *place) { return *place; }
void release_pair(Pair *pair) { free(pair); }

/* No class frees this copy, so the caller does. */
struct Hidden hide(int value) {
  struct Hidden hidden = {value};
  return hidden;
}
void discard(void *memory) { free(memory); }
%}
