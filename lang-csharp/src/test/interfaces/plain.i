/* The library, in C. */
%module plain
%include <typemaps.i>
%include <arrays_csharp.i>
%include <wchar.i>
%csconst(1) LITERAL;
%csattributes old "[global::System.ComponentModel.Description(\"old\")]";
%csmethodmodifiers pinned "public unsafe";
%apply int INOUT[] { int *numbers };
%apply double FIXED[] { double *values };
%apply void *VOID_INT_PTR { void * };

/* In C this is not the name of the struct. */
%typemap(csattributes) atlas "[NoSuchAttribute]"

%inline %{
typedef struct atlas { int pages; } atlas;
#define LITERAL (2 * 21)
enum Mask { TOP = 0x40000000 };
struct Pair { int left; char name[4]; };
int old;
void divide(int *INPUT, long *INOUT, double *OUTPUT) { *OUTPUT = (double)(*INOUT % *INPUT); *INOUT /= *INPUT; }
void negate(int *numbers, int count) { while (count--) numbers[count] = -numbers[count]; }
double pinned(double *values) { return values[1]; }
void *next(void *address) { return (char *)address + 1; }
int wide_length(const wchar_t *text) { return (int)wcslen(text); }
const wchar_t *wide_smile(void) { return L"\U0001F600"; }
wchar_t wide_next(wchar_t letter) { return letter + 1; }
%}
