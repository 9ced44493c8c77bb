/* What SWIG 4.2 to 4.5 added. It is built with -swig-version 4.5 and SWIGWORDSIZE64. */
%module(csbegin="#pragma warning disable 1591") newer
%include <argcargv.i>
%include <cdata.i>
%include <std_function.i>
%include <std_string.i>
%include <std_unique_ptr.i>
%include <std_vector.i>
%include <swiginterface.i>
%{
#include <functional>
#include <memory>
%}

%template(Numbers) std::vector<int>;
%template(Step) std::function<int(int)>;
%unique_ptr(Token)
%nspacemove(moved) Far;
%feature("director") Sink;
%apply (const char *STRING, size_t LENGTH) { (const char *text, size_t size) };
%apply (size_t LENGTH, const char *STRING) { (size_t size, const char *text) };
%apply (const void *BYTES, size_t LENGTH) { (const void *bytes, size_t size) };
%interface_additional("NamedImpl", "Named", "global::System.IDisposable", Named)
%feature("cs:defaultargs", label="\"given\"") describe;
%inline %{
struct Token { int id = 7; };
struct Far { int miles = 9; };
struct Named { virtual ~Named() {} virtual int id() const { return 4; } };
struct Sink {
  virtual ~Sink() {}
  virtual int take(const char *text, size_t size) = 0;
};

enum class Tone { LOW, HIGH };
inline std::string describe(int size = 2, float scale = 1.5, Token *token = nullptr, Tone tone = Tone::HIGH, std::string label = std::string()) {
  return label + std::to_string(int(size * scale) + int(tone) + (token ? token->id : 0));
}
inline int feed(Sink &sink) { return sink.take("a\0bc", 3); }
inline int count_text(const char *text, size_t size) { return text ? int(size) : -1; }
inline int count_reversed(size_t size, const char *text) { return text ? int(size) : -1; }
inline int last_byte(const void *bytes, size_t size) { return static_cast<const char *>(bytes)[size - 1]; }
inline void *memory() { static char bytes[4]; return bytes; }
inline std::string last_argument(int ARGC, char **ARGV) { return ARGV[ARGC] ? "unterminated" : ARGV[ARGC - 1]; }
inline long twice(long value) { return 2 * value; }
inline int peek(const std::unique_ptr<Token> &token) { return token->id; }
inline int consume(std::unique_ptr<Token> &token) { return token->id; }
inline std::unique_ptr<Token> &kept() { static std::unique_ptr<Token> token(new Token); return token; }
inline std::function<int(int)> adder(int first) { return [first](int second) { return first + second; }; }
inline int apply_to_two(const std::function<int(int)> &step) { return step(2); }
%}
