/* The library, in C. */
%module plain
%include <typemaps.i>
%include <arrays_java.i>
%include <various.i>
%include <argcargv.i>
%include <wchar.i>
%include <enums.swg>
%javaconst(1) LITERAL;
%apply char **STRING_ARRAY { char **words };
%apply char *BYTE { char *buffer };
JAVA_ARRAYSOFCLASSES(struct Pair)

%native(answer) int answer(void);
%{
#include <stdio.h>
SWIGEXPORT jint JNICALL Java_plainJNI_answer(JNIEnv *jenv, jclass type) { return jenv && type ? 42 : 0; }
%}

%inline %{
#define LITERAL (2 * 21)
enum Level { QUIET, LOUD = 10, LOUDER };
struct Pair { int left; char name[4]; double weights[2]; };
enum Level louder(enum Level level) { return level + 1; }
struct Pair make_pair(int left) { struct Pair pair = {0, "ab", {1, 2}}; pair.left = left; return pair; }
int lefts(struct Pair pairs[2]) { return pairs[0].left++ + pairs[1].left; }
void divide(int *INPUT, unsigned long long *INOUT, double *OUTPUT) {
  *OUTPUT = (double)(*INOUT % (unsigned)*INPUT);
  *INOUT /= (unsigned)*INPUT;
}
void negate(int numbers[3]) { int at; for (at = 0; at < 3; ++at) numbers[at] = -numbers[at]; }
int letters(char **words) { return *words ? (int)strlen(*words) + letters(words + 1) : 0; }
const char *last(int ARGC, char **ARGV) { static char copy[8]; snprintf(copy, sizeof copy, "%s", ARGV[ARGC - 1]); return copy; }
void fill(char *buffer) { buffer[0] = 7; }
int zeros(char *STRING, size_t LENGTH) { int count = 0; while (LENGTH--) count += !STRING[LENGTH]; return count; }
int wide_length(const wchar_t *text) { return (int)wcslen(text); }
const wchar_t *wide_smile(void) { return L"\U0001F600"; }
%}
