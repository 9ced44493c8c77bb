/* The library files that all languages share, by the names and macros that SWIG gives them. */
%module library
%{
#include <memory>
typedef char TCHAR;
typedef const TCHAR *LPCTSTR;
%}
#define SWIGWORDSIZE64
%include <stdint.i>
%include <windows.i>
%include <math.i>
%include <pointer.i>
%include <std/std_vector.i>
%include <std/std_queue.i>
%include <std_stack.i>
%include <typemaps/swigmacros.swg>
%pointer_functions(short, cell);
specialize_std_vector(int);
%template(Numbers) std::vector<int>;
%template(Line) std::queue<int>;
%template(Pile) std::stack<int>;

/* An interface's own typemaps for shared pointers: Go holds the address of one. */
#define SWIG_SHARED_PTR_NAMESPACE std
%include <shared_ptr.i>
%define SWIG_SHARED_PTR_TYPEMAPS(CONST, TYPE...)
%typemap(in) CONST TYPE * (std::shared_ptr< CONST TYPE > *smartarg = 0) %{
  smartarg = *(std::shared_ptr< CONST TYPE > **)&$input;
  $1 = smartarg ? (TYPE *)smartarg->get() : 0;
%}
%typemap(out, fragment="SWIG_null_deleter") CONST TYPE * %{
  *(std::shared_ptr< CONST TYPE > **)&$result = new std::shared_ptr< CONST TYPE >($1 SWIG_NO_NULL_DELETER_$owner);
%}
%feature("unref") TYPE "(void)arg1; delete smartarg1;"
%enddef
%shared_ptr(Counted)

%inline %{
struct Counted {
  static int alive;
  Counted() { alive++; }
  ~Counted() { alive--; }
  Counted *self() { return this; }
};
int Counted::alive = 0;
inline size_t length(LPCTSTR text) { return strlen(text); }
inline int word_size() {
#ifndef SWIG
#ifdef SWIGWORDSIZE64
  return 64;
#endif
#endif
  return 0;
}
%}
