%module library
%include <argcargv.i>
%include <carrays.i>
%include <cdata.i>
%include <constraints.i>
%include <cpointer.i>
%include <cstring.i>
%include <stl.i>
%include <std_array.i>
%include <std_deque.i>
%include <std_list.i>
%include <std_set.i>
%include <std_shared_ptr.i>
%include <std_unordered_map.i>
%include <std_wstring.i>
%include <stdint.i>
%include <typemaps.i>
%array_class(int, Ints)
%pointer_functions(int, intp)
%cstring_bounded_output(char *text, 8)
%shared_ptr(Base)
%shared_ptr(Derived)
%template(Pair) std::pair<int, std::string>;
%template(Triple) std::array<int, 3>;
%template(Deque) std::deque<int>;
%template(List) std::list<int>;
%template(Set) std::set<std::string>;
%template(Ages) std::unordered_map<std::string, int>;
%template(Flags) std::vector<bool>;

%inline %{
inline std::string last_word(int ARGC, char **ARGV) { return ARGV[ARGC - 1]; }
inline void fill(char *text) { strcpy(text, "filled"); }
inline double root(double NONNEGATIVE) { return NONNEGATIVE; }
inline std::wstring widened(const std::wstring &text) { return text + L"\U0001F600"; }
inline size_t wide_length(const wchar_t *text) { return wcslen(text); }
inline void append(std::string &INOUT, std::string *OUTPUT) { *OUTPUT = INOUT += "!"; }
inline void clear(std::string &text) { text.clear(); }
inline uint64_t same_bits(uint64_t bits) { return bits; }
enum Level { LOW, HIGH };
inline void level(Level *OUTPUT) { *OUTPUT = HIGH; }

struct Base { int id = 1; };
struct Derived : Base {};
inline long holders(std::shared_ptr<const Base> base) { return base.use_count(); }
inline std::shared_ptr<Base> same_base(const std::shared_ptr<Base> &base) { return base; }
inline int id_of(Base base) { return base.id; }
%}
