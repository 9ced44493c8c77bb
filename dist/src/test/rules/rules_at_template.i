// flags: -python -c++
%nodefault;
// The rules that name a template's members where it is defined reach its later instances.
%immutable value;
%ignore hidden;
template <class T> struct Box { T value; void hidden(); };
%mutable value;
%rename("%s") hidden;
%template(IntBox) Box<int>;

// A rule for an instance's own signature wins over the template's.
%rename(put_int) put(int);
template <class T> struct Bag { %rename(put_any) put(T); void put(T); };
%template(IntBag) Bag<int>;
%template(CharBag) Bag<char>;

template <class T> T unnamed();
%warnfilter(519) unnamed<char>();
%template() unnamed<int>;
%template() unnamed<char>;

template <class T> constexpr T pi = T(3);
%template(pi_double) pi<double>;
