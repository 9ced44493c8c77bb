/* Names by -autorename, operators, exception classes and the hooks of the collector. */
%module(directors="1") "outer::classes"
%include <std_string.i>
%include <std_wstring.i>
%include <std_complex.i>

%mixin money_bag "Comparable";
%alias money_bag::coinCount "size";
%rename("amount=") money_bag::setCoins;
%rename(from_notes) money_bag::money_bag(double);
%exception money_bag::money_bag {
  $action
  if (rb_block_given_p()) rb_yield(self);
}
%exceptionclass Marked;
%catches(Overdrawn, int) withdraw;
%feature("director") Rule;
%predicate Rule::allows;
%exception Judge::ask {
  try {
    $action
  } catch (...) {
    SWIG_exception(SWIG_RuntimeError, "from C++");
  }
}

%trackobjects Animal;
%markfunc Park "mark_park";
%freefunc Zoo "free_zoo";
%apply SWIGTYPE *DISOWN { Animal *adopted, Rule *adopted };

%inline %{
#define maxCoins 99
struct money_bag {
  int coins;
  money_bag(int coins) : coins(coins) {}
  explicit money_bag(double notes) : coins(static_cast<int>(100 * notes)) {}
  int coinCount() const { return coins; }
  void setCoins(int count) { coins = count; }
  money_bag operator+(const money_bag &other) const { return coins + other.coins; }
  money_bag operator-() const { return -coins; }
  int operator()(int times, int more = 0) const { return coins * times + more; }
  int __cmp__(const money_bag &other) const { return coins - other.coins; }
  std::string __str__() const { return std::to_string(coins) + "c"; }
  static const char *kindOf(bool) { return "bool"; }
  static const char *kindOf(double) { return "number"; }
  static const char *kindOf(const money_bag *) { return "bag"; }
};

struct Marked {};
struct Overdrawn { int by; };
inline void withdraw(int amount) { amount > 0 ? throw Overdrawn{amount} : throw amount; }
inline std::wstring reversed(const std::wstring &text) { return std::wstring(text.rbegin(), text.rend()); }
inline std::complex<double> squared(std::complex<double> number) { return number * number; }

struct Rule {
  virtual ~Rule() {}
  virtual bool allows(int) { return false; }
  virtual int operator()(int number) { return number; }
  virtual int safely() noexcept { return 1; }
  int hiddenTwice() { return 2 * hidden(); }
protected:
  virtual int hidden() { return 1; }
};
struct Judge {
  Rule *rule = nullptr;
  ~Judge() { delete rule; }
  void adopt(Rule *adopted) { rule = adopted; }
  int ask(int number) { return rule->allows(number) ? (*rule)(number) : rule->safely(); }
};

int animals;
struct Animal {
  Animal() { ++animals; }
  ~Animal() { --animals; }
  int legs() const { return 4; }
};
struct Park {
  Animal *guest = nullptr;
  void admit(Animal *animal) { guest = animal; }
  Animal *visitor() { return guest; }
};
struct Zoo {
  Animal *own = nullptr;
  ~Zoo() { delete own; }
  void adopt(Animal *adopted) { own = adopted; }
};
%}

%header %{
static void mark_park(void *park) { rb_gc_mark(SWIG_RubyInstanceFor(static_cast<Park *>(park)->guest)); }
static void free_zoo(void *zoo) {
  SWIG_RubyUnlinkObjects(static_cast<Zoo *>(zoo)->own);
  delete static_cast<Zoo *>(zoo);
}
%}
