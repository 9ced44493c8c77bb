// flags: -c++ -Werror
%module conveniences
%include <typemaps.i>
%include <wchar.i>
%include <std_except.i>
%include <std_string.i>
%include <std_pair.i>
%include <std_map.i>
%include <std_unordered_multimap.i>
%include <std_unordered_multiset.i>
%include <std_iostream.i>
%include <std_sstream.i>
%include <std_vector.i>

%template(Entry) std::pair<std::string, int>;
%template(Index) std::map<std::string, int>;
%template(Bag) std::unordered_multiset<int>;
%template(Table) std::unordered_multimap<int, int>;
%template(Numbers) std::vector<int>;

%naturalvar Holder::numbers;
%refobject Counted "$this->count++;"
%unrefobject Counted "if (--$this->count == 0) { ++freed; delete $this; }"
%catches(std::out_of_range) pick;
%apply int *OUTPUT { int *quotient, int *remainder };
%apply char FIXSIZE[ANY] { char whole[4] };
#pragma SWIG nowarn=401

// An extension is named where it is written, and a wrapper may call one that comes later.
%extend Early { int hidden_() { return 5; } }
%rename("$ignore", regexmatch$name="_$") "";
%typemap(out) Token "$result = PyLong_FromLong(Late_twice(0, $1));"

%{
struct Unread {};
static int tens(PyObject *object, long *value) {
  if (!PyLong_Check(object)) return SWIG_TypeError;
  if (value) *value = 10 * PyLong_AsLong(object);
  return SWIG_OK;
}
%}
%fragment("tens", "header") ""
%typemaps_asval(%checkcode(INT32), tens, "tens", Tens);

%inline %{
typedef int Token;
typedef long Tens;
int freed;
char whole[4] = {'a', 0, 'b', 0};
struct Holder { std::vector<int> numbers; };
struct Counted { int count = 0; };
struct Quiet : Unread {};
struct Early { int gone_() { return 0; } };
Token token() { return 4; }
struct Late {};
long scaled(Tens value) { return value; }
void divide(int a, int b, int *quotient, int *remainder) { *quotient = a / b; *remainder = a % b; }
wchar_t last(const wchar_t *text) { return text[wcslen(text) - 1]; }
int pick(int at) { return std::vector<int>{7}.at(at); }
std::pair<std::string, int> first(const std::map<std::string, int> &index) { return *index.begin(); }
void greet(std::ostream &out) { out << "hello"; }
%}
%extend Late { int twice(int value) { return 2 * value; } }

%extend Cell { %typemap(out) T get "$result = PyLong_FromLong(-$1);" }
%inline %{ template <class T> struct Cell { T get() { return 3; } }; %}
%template(IntCell) Cell<int>;
