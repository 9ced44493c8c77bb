// flags: -c++ -- -fsanitize=address
%module m
%include <stl.i>
%include <std_array.i>
%include <std_deque.i>
%include <std_list.i>
%include <std_set.i>
%include <std_multimap.i>
%include <std_multiset.i>
%include <std_unordered_map.i>
%include <std_unordered_set.i>
%include <std_shared_ptr.i>
%shared_ptr(Animal)
%shared_ptr(Dog)
%inline %{
#include <memory>
struct Item { const int id; Item(int number) : id(number) {} };
struct Animal { virtual ~Animal() {} int legs = 4; };
struct Dog : Animal {};
%}
%template(Ints) std::vector<int>;
%template(Bools) std::vector<bool>;
%template(Grid) std::vector<std::vector<int> >;
%template(Items) std::vector<Item>;
%template(Animals) std::vector<std::shared_ptr<Animal> >;
%template(Words) std::list<std::string>;
%template(Queue) std::deque<double>;
%template(Triple) std::array<int, 3>;
%template(Entry) std::pair<std::string, int>;
%template(Counts) std::map<std::string, int>;
%template(Many) std::multimap<int, int>;
%template(Bag) std::multiset<int>;
%template(Sorted) std::set<int>;
%template(Hashed) std::unordered_set<int>;
%template() std::unordered_map<int, double>;
%inline %{
int total(const std::vector<int> &values) { int sum = 0; for (int v : values) sum += v; return sum; }
void grow(std::vector<int> &values) { values.push_back(9); }
std::vector<std::vector<int> > same_grid(std::vector<std::vector<int> > grid) { return grid; }
std::map<std::string, int> same_counts(const std::map<std::string, int> &counts) { return counts; }
std::unordered_map<int, double> same_table(const std::unordered_map<int, double> &table) { return table; }
std::pair<std::string, int> same_entry(std::pair<std::string, int> entry) { return entry; }
std::array<int, 3> same_triple(const std::array<int, 3> &triple) { return triple; }
long owners(const std::shared_ptr<Animal> &animal) { return animal.use_count(); }
int legs(const Animal &animal) { return animal.legs; }
std::shared_ptr<Animal> nobody() { return nullptr; }
Dog puppy() { return Dog(); }
%}
