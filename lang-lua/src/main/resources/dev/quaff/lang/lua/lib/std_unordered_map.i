/* std::unordered_map, which is indexed by its keys. A method hides a key of the same name, which get still reads. */
%include <keyed_containers.swg>
%{
#include <unordered_map>
%}

namespace std {
template <class K, class T> class unordered_map {
public:
  %quaff_plain_map(unordered_map)
  %extend {
    bool contains(const key_type &key) { return $self->count(key) != 0; }
    bool remove(const key_type &key) { return $self->erase(key) != 0; }
    const mapped_type &__getitem__(const key_type &key) { return quaff::entry_for(*$self, key)->second; }
    void __setitem__(const key_type &key, const mapped_type &value) { quaff::put(*$self, key, value); }
    size_type __len() { return $self->size(); }
  }
};
}
