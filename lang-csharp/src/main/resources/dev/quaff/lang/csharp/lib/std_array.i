/* std::array as an IEnumerable<T> with an indexer. */
%include <csharp/collections.swg>
%{
#include <array>
%}

namespace std {
template <class T, size_t N> class array {
public:
  %proxy_container(array, T)
  typedef const value_type &const_reference;
  %typemap(csinterfaces) std::array< T, N > "global::System.IDisposable, global::System.Collections.IEnumerable, global::System.Collections.Generic.IEnumerable<$typemap(cstype, T)>"
  %csharp_indexed(T)
  %rename(Fill) fill;
  %rename(Swap) swap;
  void fill(const value_type &value);
  void swap(array &other);
  %proxycode %{
    public $csclassname(global::System.Collections.ICollection c) : this() {
      if (c == null) throw new global::System.ArgumentNullException("c");
      int index = 0;
      foreach ($typemap(cstype, T) element in c) {
        if (index == Count) break;
        this[index++] = element;
      }
    }

    public bool IsFixedSize {
      get { return true; }
    }
  %}
};
}
