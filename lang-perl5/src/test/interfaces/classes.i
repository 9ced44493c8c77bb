/* Proxy classes: operators, overloads, statics, ownership, shadows, and errors that must unwind. */
%module classes
%include <std_string.i>
%include <std_wstring.i>
%include <std_vector.i>
%include <std_list.i>
%{
static int live, freed_by_hand, hidden_limit = 3;
%}

%rename(Parsed) Money(const char *);
%feature("shadow") Money::describe %{
sub describe { '<' . $action(@_) . '>' }
%}
%feature("shadow") Account::Account %{
sub new { my $class = shift; bless $action(@_ ? @_ : 100), $class }
%}
%perlcode %{
sub classes::Money::swig_pounds_get { $_[0]->swig_cents_get / 100 }
sub classes::Money::swig_pounds_set { $_[0]->swig_cents_set($_[1] * 100) }
%}
%catches(Overdrawn) Account::withdraw;
%exception Account::audit {
  try {
    $action
  } catch (int code) {
    croak("audit %d has failed", code);
  }
}
%typemap(out) Named *nobody { $result = SWIG_Perl_NewPointerObj($1, $1_descriptor, $owner | %newpointer_flags); argvi++; }
%typemap(in) int refused "croak(\"refused\");"
%typemap(out) Account *foreign_account {
  $result = sv_setref_pv(sv_newmortal(), "classes::Account", $1);
  argvi++;
}

%inline %{
struct Money {
  int cents;
  Money(int cents = 0) : cents(cents) {}
  Money(const Money &) = default;
  explicit Money(const char *text) : cents(atoi(text)) {}
  Money operator+(int more) const { return cents + more; }
  Money operator+(const Money &other) const { return cents + other.cents; }
  Money operator-(int less) const { return cents - less; }
  Money operator/(int parts) const { return cents / parts; }
  Money operator-() const { return -cents; }
  Money &operator++() { return ++cents, *this; }
  Money operator--(int) { return cents--; }
  bool operator==(const Money &other) const { return cents == other.cents; }
  bool operator<(int other) const { return cents < other; }
  bool operator>(int other) const { return cents > other; }
  int operator()(int times, int more) const { return cents * times + more; }
  std::string describe() const { return std::to_string(cents); }
};

inline Money operator*(int times, const Money &money) { return times * money.cents; }
inline int operator%(const Money &money, int parts) { return money.cents % parts; }

struct Overdrawn {
  int by;
};

struct Named {
  std::string name = "nobody";
};

struct Account {
  enum class Kind { CURRENT, SAVINGS };
  static int opened;
  int balance;
  explicit Account(int balance) : balance(balance) { ++live, ++opened; }
  virtual ~Account() { --live; }
  static int count() { return live; }
  void withdraw(int sum) { if (sum > balance) throw Overdrawn{sum - balance}; }
  void audit(const std::string &) { throw 7; }
};
int Account::opened;

struct Joint : Named, Account {
  Joint() : Account(5) {}
};

struct Handle {};
inline Named *nobody() { static Named named; return &named; }
inline long long same_number(long long number) { return number; }
inline int items() { return 12; }
inline int handles_freed() { return freed_by_hand; }
inline int balance_of(const Account &account) { return account.balance; }
inline Account *foreign_account() { return new Account(9); }
inline void refuse(const std::string &, int refused) { (void)refused; }

inline const char *pick(bool) { return "bool"; }
inline const char *pick(int) { return "int"; }
inline const char *pick(double) { return "double"; }
inline const char *pick(Account *) { return "account"; }
inline const char *pick(int, int) { return "int int"; }
inline const char *pick(int, double) { return "int double"; }
inline const char *pick(const char *, int) { return "text int"; }

inline std::wstring doubled(const std::wstring &text) { return text + text; }
%}

%extend Money {
  Money __rsub__(int from) { return from - $self->cents; }
  std::string __str__() { return $self->describe() + "c"; }
}
%extend Handle {
  ~Handle() { ++freed_by_hand, delete $self; }
}
%extend Account {
  static int limit;
}
%{
int Account_limit_get() { return hidden_limit; }
void Account_limit_set(int limit) { hidden_limit = limit; }
%}

%template(Words) std::vector<std::string>;
%template(Numbers) std::list<int>;
%inline %{
inline std::vector<std::string> words() { return {"a", "b"}; }
inline const std::vector<std::string> &kept_words() {
  static const std::vector<std::string> kept = words();
  return kept;
}
inline std::list<int> reversed(std::list<int> numbers) { return numbers.reverse(), numbers; }
%}
