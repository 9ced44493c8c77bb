// flags: -python -c++ -w309,401
%nodefault;
// A rule for a member reaches the classes that derive publicly, if it spells the base out.
%ignore Base::hidden;
%ignore Box::hidden;
struct Base { int hidden(); };
template <class T> struct Box { int hidden(); };
struct Public : Base { int hidden(); };
struct Private : private Base { int hidden(); };
struct Used : private Base { using Base::hidden; };
struct FromTemplate : Box<int> { int hidden(); };

// A feature of its own shields a member from the base's.
%immutable Top::value;
%naturalvar Shielded::value;
struct Top { int value; };
struct Plain : Top { int value; };
struct Shielded : Top { int value; };
