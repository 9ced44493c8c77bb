/* std::vector as a java.util.List. An element that get gives keeps the vector alive. */
%include <proxy/containers.swg>
%{
#include <vector>
%}

%define %java_vector(CONST_REFERENCE, ELEMENT...)
public:
  %proxy_container(vector, ELEMENT)
  typedef CONST_REFERENCE const_reference;
  %proxy_fixed(reserve)
#if QUAFF_SWIG_RELEASE >= 0x040200
  %extend {
    int capacity() const { return (int)std::min<size_t>($self->capacity(), INT_MAX); }
    void reserve(int n) { $self->reserve(quaff::checked_count(n)); }
  }
#else
  size_type capacity() const;
  void reserve(size_type n);
#endif
  %rename(isEmpty) empty;
  bool empty() const;
  %foreach(%proxy_private, doAdd, doRemove, doGet, doSet, doRemoveRange)
  void clear();
  %extend {
    vector(int count, const value_type &value) { return new std::vector< ELEMENT >(quaff::checked_count(count), value); }
    void doAdd(const value_type &x) { $self->push_back(x); }
    void doAdd(int index, const value_type &x) { $self->insert(quaff::gap_at(*$self, index), x); }
    value_type doRemove(int index) {
      auto at = quaff::element_at(*$self, index);
      std::vector< ELEMENT >::value_type old = *at;
      $self->erase(at);
      return old;
    }
    const_reference doGet(int index) { return *quaff::element_at(*$self, index); }
    value_type doSet(int index, const value_type &x) {
      auto at = quaff::element_at(*$self, index);
      std::vector< ELEMENT >::value_type old = *at;
      *at = x;
      return old;
    }
    void doRemoveRange(int from, int to) { $self->erase(quaff::gap_at(*$self, from), quaff::range_end(*$self, from, to - from)); }
  }
  %typemap(javabase) std::vector< ELEMENT > "java.util.AbstractList<$typemap(jboxtype, ELEMENT)>"
  %typemap(javainterfaces) std::vector< ELEMENT > "java.util.RandomAccess"
  %proxycode %{
    @java.lang.SuppressWarnings("this-escape")
    public $javaclassname($typemap(jstype, ELEMENT)[] elements) {
      this();
      reserve(elements.length);
      for ($typemap(jstype, ELEMENT) element : elements) add(element);
    }

    @java.lang.SuppressWarnings("this-escape")
    public $javaclassname(java.lang.Iterable<$typemap(jboxtype, ELEMENT)> elements) {
      this();
      for ($typemap(jstype, ELEMENT) element : elements) add(element);
    }

    public $typemap(jboxtype, ELEMENT) get(int index) {
      return doGet(index);
    }

    public $typemap(jboxtype, ELEMENT) set(int index, $typemap(jboxtype, ELEMENT) element) {
      return doSet(index, element);
    }

    public boolean add($typemap(jboxtype, ELEMENT) element) {
      modCount++;
      doAdd(element);
      return true;
    }

    public void add(int index, $typemap(jboxtype, ELEMENT) element) {
      modCount++;
      doAdd(index, element);
    }

    public $typemap(jboxtype, ELEMENT) remove(int index) {
      modCount++;
      return doRemove(index);
    }

    protected void removeRange(int from, int to) {
      modCount++;
      doRemoveRange(from, to);
    }

    public int size() {
      return doSize();
    }
  %}
%enddef

/* For an interface's own specializations of std::vector. */
#define SWIG_STD_VECTOR_MINIMUM_INTERNAL(ELEMENT, CONST_REFERENCE...) %java_vector(%arg(CONST_REFERENCE), ELEMENT)

namespace std {
template <class T> class vector {
  %java_vector(const value_type &, T)
};
template <> class vector<bool> {
  %java_vector(bool, bool)
};
}
