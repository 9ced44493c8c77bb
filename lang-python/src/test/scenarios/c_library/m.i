// flags: -- -fsanitize=address -lm
%module m
%include <cpointer.i>
%include <carrays.i>
%include <cmalloc.i>
%include <cdata.i>
%include <cstring.i>
%include <cwstring.i>
%include <inttypes.i>
%include <math.i>
%include <complex.i>
%include <file.i>
%include <argcargv.i>
%include <pybuffer.i>
%include <windows.i>
%begin %{
#define _XOPEN_SOURCE 700
%}
%pointer_functions(int, intp)
%pointer_class(double, Real)
%pointer_cast(int *, unsigned *, as_unsigned)
%array_functions(int, ints)
%array_class(short, Shorts)
%allocators(int)
%cstring_bounded_output(char *bounded, 8)
%cstring_chunk_output(char *chunk, 3)
%cstring_bounded_mutable(char *edited, 8)
%cstring_mutable(char *grown, 1)
%cstring_output_maxsize(char *filled, int room)
%cstring_output_withsize(char *counted, int *used)
%cstring_output_allocate(char **made, free(*$1))
%cstring_input_binary(char *raw, int size)
%cwstring_bounded_output(wchar_t *wide, 8)
%apply (int ARGC, char **ARGV) { (int count, char **words) };
%pybuffer_mutable_binary(unsigned char *bytes, size_t length)
%{
typedef unsigned long DWORD;
#define WINAPI
%}
%inline %{
void increment(int *value) { ++*value; }
double read_real(double *value) { return *value; }
int sum_shorts(short *values, int n) { return n ? *values + sum_shorts(values + 1, n - 1) : 0; }
void get_bounded(char *bounded) { strcpy(bounded, "abc"); }
void get_chunk(char *chunk) { memcpy(chunk, "a\0b", 3); }
void edit(char *edited) { edited[0] = 'X'; }
void grow(char *grown) { strcat(grown, "!"); }
void fill(char *filled, int room) { memset(filled, 'z', (size_t)room); }
void count(char *counted, int *used) { counted[0] = 'y'; *used = 1; }
void make(char **made) { *made = strcpy(malloc(4), "new"); }
int raw_size(char *raw, int size) { return size + raw[1]; }
void get_wide(wchar_t *wide) { wcscpy(wide, L"wide"); }
const wchar_t *same_wide(const wchar_t *text) { return text; }
double complex turn(double complex z) { return z * I; }
void greet(FILE *file) { fputs("hello", file); }
const char *last_word(int count, char **words) { return words[count] ? "unterminated" : words[count - 1]; }
void invert(unsigned char *bytes, size_t length) { while (length--) bytes[length] ^= 0xff; }
DWORD WINAPI next_dword(DWORD value) { return value + 1; }
%}
