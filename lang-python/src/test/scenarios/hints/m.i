// flags: -c++ -typehints -nofastunpack -swig-version 4.5
%module(directors="1") m
%include <std_string.i>
%include <cdata.i>

%{
#define place_of_obj1 2
%}
%typemap(in) int place { $1 = place_of_$input + (int)PyTuple_GET_SIZE(args); }
%typemap(pytyping) Shape *, Unknown * "typing.Optional[$pytypename]"
%typemap(pytyping, out="float") short "complex"
%apply int *OUTPUT { int *code };
%typemap(in, numinputs=0) long *old (long temp) "$1 = &temp;"
%typemap(argout) long *old "$result = SWIG_Python_AppendOutput($result, PyLong_FromLong(*$1), $isvoid);"
%feature("python:annotations", "0") plain;

%init %{
if (PyModule_AddIntConstant(m, "READY", 1) < 0) return -1;
%}

%feature("director") Asker;
%typemap(directorin, numinputs=0) long &answer ""
%typemap(directorargout) long &answer { $1 = SWIG_IsOK(swig_res) ? PyLong_AsLong($result) : -1; }

%inline %{
#define LIMIT 3
struct Unknown;
struct Shape { double size = 1; int sides(const std::string &name, bool exact = true) { return exact ? (int)name.size() : 0; } };
int where(int, int place) { return place; }
Shape *find(const char *, Unknown *, int *code) { *code = 404; return nullptr; }
Shape *find_old(long *old) { *old = 1; return nullptr; }
void only(int *code) { *code = 1; }
short same(short number) { return number; }
int plain(const Shape &) { return 0; }
void *raw() { static char bytes[] = "\xff"; return bytes; }

struct Asker {
  virtual ~Asker() {}
  virtual int ask(long &answer) { return (int)answer; }
  virtual int see(PyObject *, PyObject *const &, const PyObject *) { return 0; }
};
long poll_once(Asker &asker) { long answer = 0; int code = asker.ask(answer); return code * 100 + answer; }
int show(Asker &asker, PyObject *object) { return asker.see(object, object, object); }
%}
