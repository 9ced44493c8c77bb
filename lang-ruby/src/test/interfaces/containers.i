/* The standard containers. */
%module containers
%include <std_basic_string.i>
%include <std_string.i>
%include <std_array.i>
%include <std_list.i>
%include <std_multimap.i>
%include <std_set.i>
%include <std_sstream.i>
%include <std_stack.i>
%include <std_unordered_map.i>
%include <std_vector.i>

%inline %{
/* It has no default constructor and no assignment. */
struct Fixed {
  const int id;
  explicit Fixed(int id) : id(id) {}
};
%}
%template(Numbers) std::vector<int>;
%template(Fixeds) std::list<Fixed>;
%template(Triple) std::array<int, 3>;
%template(Things) std::set<swig::GC_VALUE, swig::BinaryPredicate<> >;
%template(Index) std::multimap<std::string, int>;
%template(Cache) std::unordered_map<swig::GC_VALUE, int>;
%template(Pile) std::stack<int>;
%template(Pointers) std::list<Fixed *>;
%template(Couple) std::pair<int, int>;

%inline %{
inline std::vector<int> with_count(int *OUTPUT) { return *OUTPUT = 2, std::vector<int>{4, 5}; }
inline std::vector<int>::iterator after(std::vector<int>::iterator at) { return at + 1; }
struct Handle {
  std::vector<int> numbers{1, 2};
  std::vector<int> *operator->() { return &numbers; }
};
inline int pointee(std::vector<int>::const_iterator at) { return *at; }
%}
