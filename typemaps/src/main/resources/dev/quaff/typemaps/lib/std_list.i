/* std::list, with the methods that it has in C++. */
%include <checked_containers.swg>
%{
#include <list>
%}

namespace std {
template <class T> class list {
public:
  %quaff_container(list, T)
  typedef const value_type &const_reference;
  size_type size() const;
  %rename(isEmpty) empty;
  bool empty() const;
  void clear();
  void push_front(const value_type &x);
  void push_back(const value_type &x);
  void reverse();
  %extend {
    const_reference front() { return *quaff::before_end(*$self, $self->begin()); }
    const_reference back() { return quaff::before_end(*$self, $self->begin()), $self->back(); }
    void pop_front() { $self->erase(quaff::before_end(*$self, $self->begin())); }
    void pop_back() { quaff::before_end(*$self, $self->begin()), $self->pop_back(); }
    void remove(value_type x) { $self->remove_if([&](const std::list< T >::value_type &each) { return quaff::Equal()(each, x); }); }
    void unique() { $self->unique(quaff::Equal()); }
    void sort() { $self->sort(quaff::Less()); }
    void merge(list &x) { $self->merge(x, quaff::Less()); }
  }
};
}
