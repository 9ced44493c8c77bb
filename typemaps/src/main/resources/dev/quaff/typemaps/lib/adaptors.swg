/* What std::queue and std::stack share. */
%include <std_common.i>

#define %quaff_not_empty if ($self->empty()) QUAFF_THROW(std::out_of_range("the container is empty"))

%define %quaff_adaptor(NAME)
  typedef size_t size_type;
  typedef T value_type;
  typedef const value_type &const_reference;
  NAME();
  NAME(const NAME &other);
  bool empty() const;
  size_type size() const;
  void push(const value_type &x);
  %extend {
    void pop() { %quaff_not_empty; $self->pop(); }
  }
%enddef

/* A copy of an element, since the next change may free the element itself. */
#define %quaff_adaptor_end(METHOD) %extend { value_type METHOD() const { %quaff_not_empty; return $self->METHOD(); } }
