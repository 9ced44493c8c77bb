/* std::set, with insert, contains, remove and a few more. */
%include <lua/sets.swg>
%{
#include <set>
#include <vector>
%}

namespace std {
template <class T> class set {
public:
  %quaff_lua_set(set)
  %extend {
    T __getitem_by_index__(int index) { return *quaff::element_at(*$self, index); }
    std::vector< T > to_table() { return std::vector< T >($self->begin(), $self->end()); }
  }
};
}
