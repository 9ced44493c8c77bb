// flags: -c++ -builtin -O -castmode -extranative
%module m
%include <std_vector.i>
%template(Ints) std::vector<int>;
%feature("python:slot", "sq_length", functype="lenfunc") Row::size;
%feature("python:slot", "tp_str", functype="reprfunc") Row::text;
%feature("python:compare", "Py_LT") Row::before;
%feature("python:tp_hash") Row "hash_row";
%{
static Py_hash_t hash_row(PyObject *) { return 42; }
%}
%inline %{
struct Row { static int made; int size() { return 3; } const char *text() { return "row"; } bool before(const Row &) { return true; } };
int Row::made = 0;
int made() { return Row::made; }
const char *pick(int) { return "int"; }
const char *pick(double) { return "double"; }
int whole(int value) { return value; }
std::vector<int> pair_of(int value) { return {value, value}; }
%}

%inline %{
struct Noted {};
PyObject *attributes_of(PyObject *object) { return Py_BuildValue("O", ((SwigPyObject *)object)->dict); }
%}
