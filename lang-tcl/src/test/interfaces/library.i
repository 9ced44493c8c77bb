%module library
%include <argcargv.i>
%include <cdata.i>
%include <std_map.i>
%include <std_pair.i>
%include <std_shared_ptr.i>
%include <std_string.i>
%include <std_vector.i>
%include <std_wstring.i>
%apply (int ARGC, char **ARGV) { (int argc, char **argv) };
%shared_ptr(Animal)
%shared_ptr(Dog)
%template(Words) std::vector<std::string>;
%template(Numbers) std::vector<int>;
%template(Grid) std::vector<std::vector<int>>;
%template(Ages) std::map<std::string, int>;
%template(Range) std::pair<int, int>;

%inline %{
inline std::string last_word(int argc, char **argv) { return argv[argc - 1]; }
inline void *buffer() {
  static char bytes[4];
  return bytes;
}

inline std::vector<std::string> reversed(const std::vector<std::string> &words) { return {words.rbegin(), words.rend()}; }
inline std::vector<std::vector<int>> same_grid(std::vector<std::vector<int>> grid) { return grid; }
inline void clear_first(std::vector<int> &numbers) { numbers[0] = 0; }
inline const std::vector<int> &primes() {
  static const std::vector<int> some = {2, 3};
  return some;
}
inline std::map<std::string, int> same_ages(std::map<std::string, int> ages) { return ages; }
inline std::pair<int, int> range() { return {1, 5}; }

inline std::string same_string(const std::string &text) { return text; }
inline std::string raw(int first, int second) { return {static_cast<char>(first), static_cast<char>(second)}; }
inline int byte_at(const std::string &text, int at) { return static_cast<unsigned char>(text.at(static_cast<size_t>(at))); }
inline int wide_length(const std::wstring &text) { return static_cast<int>(text.size()); }
inline std::wstring same_wide(const std::wstring &text) { return text; }

struct Animal {
  virtual ~Animal() {}
  int legs = 4;
};
struct Dog : Animal {};
struct Kennel {
  std::shared_ptr<Animal> guest;
  long holders() const { return guest.use_count(); }
};
%}
