// flags: -python -c++
// A format sees the C++ name of an instance, and not the name that %template gives.
%rename("%(regex:/^wx(.*)/\\1/)s") "";
%rename("%(regex:/^(Pair)<.(\\w+).>/\\1_of_\\2/)s") "";
%rename("Class%s", %$isclass, regextarget=1) "^Box";
%nodefault;
template <class T> struct Box {};
template <class T> struct Pair {};
%template(wxBoxInt) Box<int>;
%template(Replaced) Pair<int>;

%ignore twice(int);
int twice(int);
template <class T> T twice(T);
%template(twice_int) twice<int>;

%rename(fetch) get;
template <class T> T get();
%template(get_int) get<int>;
struct Store { template <class T> T get(); };
%template(get_int) Store::get<int>;

// A rule that has the name that %template gives is for something else.
%ignore Options;
struct Options {};
%template(Options) Box<char>;

// An instance of an operator template has the language's name for the operator, and its own.
struct Functor { template <class T> void operator()(T); };
%template(call_int) Functor::operator()<int>;

// In a namespace, a rule for a signature reaches an instance that has it.
namespace maths {
%rename(half_float) half(float);
template <class T> T half(T);
%template(half) half<float>;
}
