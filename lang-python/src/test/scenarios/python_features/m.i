// flags: -c++
%module(docstring="The module.") m
%pythonbegin %{
began = True
%}
%pythoncode %{
log = []
%}
%feature("autodoc", "1") area;
%feature("docstring") Account "Holds money.
Say \"please\"."
%feature("docstring") Account::balance "What is left."
%feature("kwargs") area;
%pythonprepend Account::deposit %{
    log.append(amount)
%}
%pythonappend Account::deposit %{
    val = ("now", val)
%}
%pythonappend Account::Account %{ self.opened = True %}
%feature("shadow") Account::close %{
def close(self):
    return $action(self) + 1
%}
%pythonnondynamic Sealed;
%native(count_arguments) PyObject *count_arguments(PyObject *, PyObject *);
%init %{
PyModule_AddIntConstant(m, "from_init", 3);
%}
%{
static PyObject *count_arguments(PyObject *, PyObject *arguments) { return PyLong_FromSsize_t(PyTuple_Size(arguments)); }
%}
%inline %{
struct Account { int balance = 0; int deposit(int amount = 5) { return balance += amount; } int close() { return 1; } int size() { return 2; } };
struct Sealed { int known = 0; };
int area(int width = 1 + 1, int height = sizeof(char)) { return width * height; }
%}
%extend Account {
  const char *__str__() { return "an account"; }
  %pythoncode %{
    __len__ = size

    @property
    def rich(self):
        return self.balance > 5
  %}
}
