/* Every value here must cross unchanged. */
%module m
%include <std_string.i>
%include <std_vector.i>
%include <std_map.i>
%template(Numbers) std::vector<int>;
%template(Ages) std::map<std::string, int>;

%inline %{
#define BIG 0x123456789ALL
const unsigned long long ALL_ONES = 0xFFFFFFFFFFFFFFFFULL;
enum Flags : unsigned { LOW = 1, HIGH = 1u << 31 };
enum Wide : long long { NEAR = -1, FAR = 1LL << 40 };
struct Switch {
  enum { OFF, ON } state;
  enum { NONE, ALL = 1LL << 40 } mask;
};
inline Flags same_flags(Flags flags) { return flags; }
inline Wide same_wide(Wide wide) { return wide; }
inline bool is_high(Flags flags) { return flags == HIGH; }
inline long long same_long(long long value) { return value; }

/* Text is UTF-8 in C++, where a character outside the Basic Multilingual Plane has four bytes. */
inline int byte_count(const std::string &text) { return static_cast<int>(text.size()); }
inline std::string smile() { return "\xF0\x9F\x98\x80"; }
inline const char *same_text(const char *text) { return text; }

inline int sum(const std::vector<int> &numbers) {
  int total = 0;
  for (int number : numbers) total += number;
  return total;
}
inline int age_of(const std::map<std::string, int> &ages, const std::string &name) { return ages.at(name); }
%}
