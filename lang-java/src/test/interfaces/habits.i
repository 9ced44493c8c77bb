/* What real interfaces do, beyond the manual. */
%module(directors="1", dirprot="1") habits
%include <arrays_java.i>
%include <exception.i>
%include <std_shared_ptr.i>
%include <std_string.i>
%include <swiginterface.i>
%{
#include <algorithm>
#include <map>
#include <memory>
#include <vector>
/* Some headers forbid the C library's allocator. */
#define free(memory) forbidden_free
#define FillMeInAsSizeCannotBeDeterminedAutomatically arg1
%}

/* A rule for all names must not reach the methods that the library's own Java calls. */
%rename("%(camelcase)s", %$isfunction, %$ismember) "";
%include <std_vector.i>
%include <std_map.i>
%template(Numbers) std::vector<int>;
%template(Table) std::map<int, int>;
%rename("%s", %$isfunction, %$ismember) "";

/* Only proxies have a delete method. */
%typemap(javacode) SWIGTYPE "public void drop() { delete(); }"
%typemap(javainterfaces) Tree "java.lang.Cloneable // for tests"
%typemap(jstype) Oak *Oak::twin "Oak"
%typemap(jstype) const char *Tree::label "java.lang.CharSequence"
%typemap(typecheck) int *counts = jintArray;
%shared_ptr(Rate)
%shared_ptr(Nightly)
%interface_impl(Part);

%typemap(jni) const int *sorted "jintArray"
%typemap(jtype) const int *sorted "int[]"
%typemap(jstype) const int *sorted "int[]"
%typemap(javain) const int *sorted "$javainput"
%typemap(in) const int *sorted (jint *elements) {
  if (!SWIG_JavaArrayInInt(jenv, &elements, &$1, $input)) return $null;
  jint first = elements[0];
  JCALL3(ReleaseIntArrayElements, jenv, $input, elements, JNI_ABORT);
  if (first > $1[1]) {
    delete[] $1;
    SWIG_exception(SWIG_ValueError, "not sorted")
  }
}
%typemap(freearg) const int *sorted "delete[] $1;"

/* An overrider's conversions see the imports and the code of the bridge. */
%feature("director") Clock;
%pragma(java) jniclassimports = "import java.util.concurrent.TimeUnit;"
%pragma(java) jniclasscode = "private static int scaled(long count) { return (int) count; }"
%typemap(javadirectorin) int minutes "scaled(TimeUnit.MINUTES.toSeconds($jniinput))"

/* Arguments are freed in order, and before the result is. */
%typemap(freearg) int traced1, int traced2 "trace += std::to_string($1);"
%typemap(ret) int in_order "trace += \"r\";"

/* A null argument must not become ambiguous. */
%warnfilter(516) visit;
%typemap(jni) (short *callback, void *data) "jobject"
%typemap(jtype) (short *callback, void *data) "java.lang.Runnable"
%typemap(jstype) (short *callback, void *data) "java.lang.Runnable"
%typemap(javain) (short *callback, void *data) "$javainput"
%typemap(in) (short *callback, void *data) "$1 = 0;\n$2 = $input;"

%apply int [] { int *first_primes };
%constant UNTYPED_BIT = 0x80000000;
%typemap(jstype) int BOXED "java.lang.Integer"

%inline %{
#define BOXED 3
struct Clock {
  virtual ~Clock() {}
  virtual void tick(int hands[2]) { (void)hands; }
  int second_hand() { int hands[] = {1, 2}; tick(hands); return hands[1]; }
  int wait_two() { return pass(2); }

protected:
  virtual int pass(int minutes) = 0;
};
#define TOP_BIT 0x80000000
#define BILLIONS 4000000000
enum Tone { LOW, HIGH };
enum : long long { SMALL = 1, VAST = 1LL << 40 };

/** Any part. */
struct Part {
  virtual ~Part() {}
  /** Gives the mass. */
  virtual int mass() const { return 1; }
};
struct Tree {
  virtual ~Tree() {}
  virtual Tree *twin() { return this; }
  const char *label() { return "tree"; }
};
struct Oak : Tree {
  Oak *twin() override { return this; }
  const char *label() { return "oak"; }
};
struct Rate { std::shared_ptr<Rate> copy() const { return std::make_shared<Rate>(); } };
struct Nightly : Rate { std::shared_ptr<Nightly> copy() const { return std::make_shared<Nightly>(); } };

inline bool has_top_bit(unsigned flags) { return flags >> 31; }
inline int least(const int *sorted) { return sorted[0]; }
std::string trace;
inline int in_order(int traced1, int traced2) { return traced1 + traced2; }
inline bool visit(short *callback = nullptr, void *data = nullptr) { return callback || data; }
inline bool is_empty(const char *text) { return !*text; }
inline int *first_primes(int) { static int primes[] = {2, 3, 5}; return primes; }
inline short *opaque() { return nullptr; }
%}
