/* live_parts() counts the Parts that exist, so a caller can see what a collection has freed. */
%module m
%include <std_vector.i>
%include <std_unique_ptr.i>
%unique_ptr(Part)
%nokeepalive Machine::loose;
%{
static int part_count;
%}

%inline %{
struct Part {
  int id;
  explicit Part(int id = 7) : id(id) { ++part_count; }
  Part(const Part &other) : id(other.id) { ++part_count; }
#ifndef SWIG
  Part &operator=(const Part &) = default;
#endif
  ~Part() {
    id = -1;
    --part_count;
  }
};
inline int live_parts() { return part_count; }

/* The member and the reference keep the machine alive. What loose gives does not. */
struct Machine {
  Part part;
  Part &main_part() { return part; }
  Part &loose() { return part; }
};

/* Passing a unique_ptr gives the object up, so its proxy can no longer be used. */
inline std::unique_ptr<Part> make_part(int id) { return std::unique_ptr<Part>(new Part(id)); }
inline int consume(std::unique_ptr<Part> part) { return part->id; }

/* This can only be moved. */
class Token {
  std::unique_ptr<int> held;

public:
  explicit Token(int value) : held(new int(value)) {}
  Token(Token &&) = default;
  int value() const { return held ? *held : -1; }
};
inline Token make_token(int value) { return Token(value); }
inline int spend(Token token) { return token.value(); }
%}

/* An element keeps its vector alive. */
%template(Parts) std::vector<Part>;
