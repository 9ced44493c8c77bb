/* std::deque, with the methods that it has in C++. A negative index counts from the end. */
%include <checked_containers.swg>
%{
#include <deque>
%}

#define %quaff_from_end(INDEX) (INDEX < 0 ? INDEX + quaff::count_of(*$self) : INDEX)
#define %quaff_clamped(INDEX) $self->begin() + (std::max)(0, (std::min)(%quaff_from_end(INDEX), quaff::count_of(*$self)))

/* An interface that specialises the template can use these for its members. */
%define %std_deque_methods(ELEMENT...)
  typedef ELEMENT value_type;
  %quaff_deque(const value_type &)
%enddef

%define %quaff_deque(CONST_REFERENCE...)
  typedef size_t size_type;
  typedef ptrdiff_t difference_type;
  typedef value_type *pointer;
  typedef const value_type *const_pointer;
  typedef value_type &reference;
  typedef CONST_REFERENCE const_reference;
  deque();
  deque(unsigned int size, const value_type &value = value_type());
  deque(const deque &);
  void assign(unsigned int n, const value_type &value);
  void swap(deque &x);
  unsigned int size() const;
  unsigned int max_size() const;
  void resize(unsigned int n, value_type c = value_type());
  bool empty() const;
  void push_front(const value_type &x);
  void push_back(const value_type &x);
  void clear();
  %extend {
    const_reference front() { return *quaff::element_at(*$self, 0); }
    const_reference back() { return *quaff::element_at(*$self, quaff::count_of(*$self) - 1); }
    void pop_front() { $self->erase(quaff::element_at(*$self, 0)); }
    void pop_back() { $self->erase(quaff::element_at(*$self, quaff::count_of(*$self) - 1)); }
    const_reference getitem(int i) { return *quaff::element_at(*$self, %quaff_from_end(i)); }
    void setitem(int i, const value_type &x) { *quaff::element_at(*$self, %quaff_from_end(i)) = x; }
    void delitem(int i) { $self->erase(quaff::element_at(*$self, %quaff_from_end(i))); }
    deque getslice(int i, int j) {
      auto first = %quaff_clamped(i);
      return {first, (std::max)(first, %quaff_clamped(j))};
    }
    void setslice(int i, int j, const deque &v) {
      auto copy = v;
      auto first = %quaff_clamped(i);
      $self->insert($self->erase(first, (std::max)(first, %quaff_clamped(j))), copy.begin(), copy.end());
    }
    void delslice(int i, int j) {
      auto first = %quaff_clamped(i);
      $self->erase(first, (std::max)(first, %quaff_clamped(j)));
    }
  }
%enddef

namespace std {
template <class T> class deque {
public:
  %std_deque_methods(T)
};
}
