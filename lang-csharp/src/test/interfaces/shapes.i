/* Namespaces, nested types, interfaces and collections. */
%module shapes
%include <swiginterface.i>
%include <std_string.i>
%include <std_vector.i>
%include <std_list.i>
%include <std_set.i>
%include <std_map.i>
%include <std_complex.i>
%include <boost_intrusive_ptr.i>
%nspace flat::Square;
%interface_custom("NamedProxy", "INamed", Named)
%intrusive_ptr(Counted)
%ignore intrusive_ptr_add_ref;
%ignore intrusive_ptr_release;
%{
#include <boost/intrusive_ptr.hpp>
#include <boost/shared_ptr.hpp>
%}

%inline %{
struct Shape {
  virtual ~Shape() {}
  virtual int corners() const { return 0; }
  int kind() const { return 1; }
  struct Style { enum Line { SOLID, DASHED = 4 } line = DASHED; } style;
};
struct Named {
  virtual ~Named() {}
  virtual std::string name() const { return "named"; }
};
namespace flat {
struct Square : Shape, Named {
  int corners() const override { return 4; }
  int kind() const { return 2; }
};
}
inline std::string name_of(const Named &named) { return named.name(); }
inline std::complex<double> turned(const std::complex<double> &z) { return z * std::complex<double>(0, 1); }

struct Counted { int uses = 0; };
inline void intrusive_ptr_add_ref(Counted *counted) { ++counted->uses; }
inline void intrusive_ptr_release(Counted *counted) { if (!--counted->uses) delete counted; }
inline boost::intrusive_ptr<Counted> again(boost::intrusive_ptr<Counted> counted) { return counted; }
%}

%template(Vector) std::vector<int>;
%template(Linked) std::list<int>;
%template(Words) std::set<std::string>;
%template(Counts) std::map<std::string, int>;
