%module plain
%include <typemaps.i>
%include <tclresult.i>
%include <exception.i>

%apply int CONSTANT { int mode };
%apply int *OUTPUT { int *rest };
%apply int Tcl_Result { int give_code };
%apply double *INOUT { double *amount };

/* The ways in which the manual's typemaps, and real ones, are written. */
%typemap(in) char **words {
  Tcl_Obj **items;
  int count, at;
  if (Tcl_ListObjGetElements(interp, $input, &count, &items) == TCL_ERROR) return TCL_ERROR;
  $1 = (char **)calloc((size_t)count + 1, sizeof(char *));
  for (at = 0; at < count; at++) $1[at] = Tcl_GetString(items[at]);
}
%typemap(freearg) char **words "free($1);"
%typemap(in, numinputs=0) int *side (int temp) "$1 = &temp;"
%typemap(argout) int *side "Tcl_ListObjAppendElement(interp, $result, Tcl_NewIntObj(*$1));"
%typemap(out) int negated "Tcl_SetIntObj($result, -$1);"
%typemap(varout) int percent "$result = Tcl_ObjPrintf(\"%d%%\", $1);"
%typemap(varin) int percent "if (Tcl_GetIntFromObj(interp, $input, &$1) != TCL_OK) return TCL_ERROR;"
%typemap(check) int positive "if ($1 <= 0) SWIG_exception(SWIG_ValueError, \"not positive\");"
%fragment("as_even", "header", fragment=SWIG_AsVal_frag(int)) %{
static int as_even SWIG_TCL_DECL_ARGS_2(Tcl_Obj *object, int *out) {
  int same = 0;
  if (SWIG_AsVal_int SWIG_TCL_CALL_ARGS_2(object, out) < 0 || SWIG_AsVal_int(interp, object, &same) < 0) return SWIG_TypeError;
  return same % 2 ? SWIG_ValueError : SWIG_OK;
}
%}
%typemap(in, fragment="as_even") int even "if (as_even(interp, $input, &$1) < 0) SWIG_exception(SWIG_ValueError, \"odd\");"

/* SWIG's undocumented names. */
%typemap(in) Point *by_text {
  char text[SWIG_BUFFER_SIZE];
  const char *type = SWIG_PointerTypeFromString(Tcl_GetString($input));
  if (!type || !SWIG_TypeCheck(type, $descriptor)) SWIG_exception(SWIG_TypeError, "no point");
  SWIG_ConvertPtrFromString(interp, Tcl_GetString($input), (void **)&$1, $descriptor, 0);
  SWIG_MakePtr(text, $1, $descriptor, 0);
  Tcl_SetVar(interp, "::handle", text, 0);
}

%{
static int count_words(ClientData data, Tcl_Interp *interp, int objc, Tcl_Obj *const objv[]) {
  (void)data, (void)objv;
  Tcl_SetObjResult(interp, Tcl_NewIntObj(objc));
  return TCL_OK;
}
%}
%native(count_words) int count_words(ClientData, Tcl_Interp *, int, Tcl_Obj *const[]);
%typemap(consttab) double "{SWIG_TCL_INT, (char *)\"$symname\", (long)($value), 0, 0, 0}"
%constant double WHOLE = 2.5;
%immutable fixed;
%inline %{
#define FAST 21
#define TITLE "plain"
typedef struct Point {
  int x, marks[2];
  enum { LEFT, RIGHT } hand;
  struct Point *next;
} Point;

double density = 1.5;
int fixed = 3, percent = 40, value = 8;
char *label;
Point origin, *head;

double read_density(void) { return density; }
void bump(void) { density += 1; }
int twice(int mode) { return 2 * mode; }
int halve(int even) { return even / 2; }
int divide(int top, int positive, int *rest) { return *rest = top % positive, top / positive; }
const char *brace(int *rest) { return *rest = 1, "{"; }
void tax(double *amount) { *amount *= 2; }
int negated(int number) { return number; }
int letters(char **words) { return *words ? (int)strlen(*words) + letters(words + 1) : 0; }
Point *with_side(Point *point, int *side) { return *side = 2, point; }
Point copy_of(const Point *point) { return *point; }
int first(const int *numbers) { return numbers ? numbers[0] : -1; }
int is_owned(Point *by_text) { return SWIG_Thisown(by_text); }
int give_code(int code) { return code; }
const char *no_text(void) { return NULL; }
Tcl_Obj *same_object(Tcl_Obj *object) { return object; }
Tcl_Result run(Tcl_Interp *interp, const char *script) { return Tcl_Eval(interp, script); }
%}
%init %{
  Tcl_Eval(interp, "set greeting \"hello [twice $FAST]\"");
%}
