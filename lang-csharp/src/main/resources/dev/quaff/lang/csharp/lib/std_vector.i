/* std::vector as an IEnumerable<T> with the methods of List<T>. If its elements can be compared, which
   SWIG_STD_VECTOR_ENHANCED(Class) says of a class, it is an IList<T>. */
%include <csharp/collections.swg>
%{
#include <vector>
%}

/* An interface may use this, and the next, in specializations of its own. */
%define SWIG_STD_VECTOR_MINIMUM_INTERNAL(INTERFACE, CONST_REFERENCE, TYPE...)
public:
  %proxy_container(vector, TYPE)
  typedef CONST_REFERENCE const_reference;
  %typemap(csinterfaces) std::vector< TYPE > "global::System.IDisposable, global::System.Collections.IEnumerable, global::System.Collections.Generic.INTERFACE<$typemap(cstype, TYPE)>"
  %csharp_indexed(TYPE)
  %csharp_filled(TYPE)
  %rename(Clear) clear;
  %rename(Add) push_back;
  %foreach(%proxy_private, size, capacity, reserve)
  void clear();
  void push_back(const value_type &x);
  size_type size() const;
  size_type capacity() const;
  void reserve(size_type n);
  %foreach(%proxy_fixed, Insert, RemoveAt)
  %newobject GetRange;
  %newobject Repeat;
  %extend {
    vector(int capacity) {
      std::vector< TYPE > empty;
      empty.reserve(quaff::checked_count(capacity));
      return new std::vector< TYPE >(std::move(empty));
    }
    static std::vector< TYPE > *Repeat(const value_type &value, int count) { return new std::vector< TYPE >(quaff::checked_count(count), value); }
    std::vector< TYPE > *GetRange(int index, int count) {
      auto end = quaff::range_end(*$self, index, count);
      return new std::vector< TYPE >(end - count, end);
    }
    void Insert(int index, const value_type &x) { $self->insert(quaff::gap_at(*$self, index), x); }
    void AddRange(const std::vector< TYPE > &values) { quaff::insert_all(*$self, $self->end(), values); }
    void InsertRange(int index, const std::vector< TYPE > &values) { quaff::insert_all(*$self, quaff::gap_at(*$self, index), values); }
    void SetRange(int index, const std::vector< TYPE > &values) {
      auto start = quaff::gap_at(*$self, index);
      if (values.size() > $self->size() - (size_t)index) QUAFF_THROW(std::out_of_range("index out of range"));
      std::copy(values.begin(), values.end(), start);
    }
    void RemoveAt(int index) { $self->erase(quaff::element_at(*$self, index)); }
    void RemoveRange(int index, int count) {
      auto end = quaff::range_end(*$self, index, count);
      $self->erase(end - count, end);
    }
  }
  %proxycode %{
    public bool IsFixedSize {
      get { return false; }
    }

    public int Capacity {
      get { return (int)capacity(); }
      set {
        if (value < Count) throw new global::System.ArgumentOutOfRangeException("Capacity");
        reserve((uint)value);
      }
    }
  %}
%enddef

%define SWIG_STD_VECTOR_EXTRA_OP_EQUALS_EQUALS(TYPE...)
  %foreach(%proxy_fixed, IndexOf, Contains, Remove)
  %extend {
    int IndexOf(const value_type &value) {
      auto at = std::find($self->begin(), $self->end(), value);
      return at == $self->end() ? -1 : (int)(at - $self->begin());
    }
    int LastIndexOf(const value_type &value) { return (int)($self->rend() - std::find($self->rbegin(), $self->rend(), value)) - 1; }
    bool Contains(const value_type &value) { return std::find($self->begin(), $self->end(), value) != $self->end(); }
    bool Remove(const value_type &value) { return quaff::remove_first(*$self, value); }
  }
%enddef

%define %csharp_searched_vector(CONST_REFERENCE, TYPE...)
  SWIG_STD_VECTOR_MINIMUM_INTERNAL(IList, CONST_REFERENCE, TYPE)
  SWIG_STD_VECTOR_EXTRA_OP_EQUALS_EQUALS(TYPE)
%enddef

/* The spellings of old releases, which needed the C# type too. */
#define SWIG_STD_VECTOR_SPECIALIZE(PROXY, TYPE...) SWIG_STD_VECTOR_ENHANCED(TYPE)
#define SWIG_STD_VECTOR_SPECIALIZE_MINIMUM(PROXY, TYPE...)

%define SWIG_STD_VECTOR_ENHANCED(TYPE...)
namespace std {
template <> class vector< TYPE > {
public:
  %csharp_searched_vector(const value_type &, TYPE)
};
}
%enddef

namespace std {
template <class T> class vector {
public:
  SWIG_STD_VECTOR_MINIMUM_INTERNAL(IEnumerable, const value_type &, T)
};
template <class T> class vector<T *> {
public:
  %csharp_searched_vector(const value_type &, T *)
};
template <> class vector<bool> {
public:
  %csharp_searched_vector(bool, bool)
};
}
%csharp_comparable(SWIG_STD_VECTOR_ENHANCED)
