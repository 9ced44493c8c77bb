// flags:
%module m
%include <stdint.i>
%callback("%s_pointer") twice;
%varargs(2, int value = 0) sum_to_zero;
%immutable fixed;
%newobject duplicate;
%rename(renamed) original;
%ignore hidden;
%apply int *OUTPUT { int *quotient, int *remainder };
%apply double *INOUT { double *value };
%constant double HALF = 0.5;
%{
#include <stdarg.h>
%}
%inline %{
#define ANSWER (6 * 7)
#define BIG 0xFFFFFFFFFFFFFFFFULL
#define NARROWED ((unsigned char)258)
#define NAME "qu" "aff"
#define LETTER 'q'
#define NOT_CONSTANT rand()
enum Colour { RED, GREEN = 5, BLUE };
typedef struct { int x, y; } Point;
typedef struct node { struct node *next; char label[4]; char *text; unsigned flag : 1; int cells[2]; } Node;
struct Outer { struct { int depth; } inner; union { int whole; char part; }; enum { LOW, HIGH } level; };
int counter = 1, fixed = 2;
const char *motto = "first";
int twice(int x) { return 2 * x; }
int apply(int (*f)(int), int x) { return f(x); }
int original(void) { return 1; }
int hidden(void) { return 1; }
uint8_t same_byte(uint8_t x) { return x; }
int64_t same_wide(int64_t x) { return x; }
float same_float(float x) { return x; }
enum Colour after(enum Colour c) { return (enum Colour)(c + 1); }
Point flip(Point p) { Point q = {p.y, p.x}; return q; }
void divide(int a, int b, int *quotient, int *remainder) { *quotient = a / b; *remainder = a % b; }
void halve(double *value) { *value /= 2; }
char *duplicate(const char *text) { return text ? strcpy(malloc(strlen(text) + 1), text) : NULL; }
void shout(char *text) { text[0] = 'X'; }
int sum_to_zero(int first, ...) { va_list v; va_start(v, first); first += va_arg(v, int); first += va_arg(v, int); va_end(v); return first; }
%}
%extend Point {
  Point(int x, int y) { Point *p = malloc(sizeof *p); p->x = x; p->y = y; return p; }
  int sum() { return $self->x + self->y; }
  const int area;
}
%{
static int Point_area_get(Point *p) { return p->x * p->y; }
%}
