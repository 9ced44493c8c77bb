/* What the collections share. */
%include <proxy/containers.swg>

/* MACRO(type) for each type whose values can be compared, so that its collections can be searched. */
%define %csharp_comparable(MACRO)
MACRO(char) MACRO(signed char) MACRO(unsigned char) MACRO(short) MACRO(unsigned short) MACRO(int) MACRO(unsigned int)
MACRO(long) MACRO(unsigned long) MACRO(long long) MACRO(unsigned long long) MACRO(float) MACRO(double)
MACRO(std::string) MACRO(std::wstring)
%enddef

/* ELEMENT is a C# type. The class has the method swigElements(), which yields the elements. */
%define %csharp_collection(ELEMENT...)
  %proxycode %{
    public int Count {
      get { return doSize(); }
    }

    public bool IsEmpty {
      get { return doSize() == 0; }
    }

    public bool IsReadOnly {
      get { return false; }
    }

    public bool IsSynchronized {
      get { return false; }
    }

    private static void swigCheckRoom(global::System.Array array, int index, int count) {
      if (array == null) throw new global::System.ArgumentNullException("array");
      if (index < 0) throw new global::System.ArgumentOutOfRangeException("arrayIndex");
      if (count > array.Length - index) throw new global::System.ArgumentException("The array has no room for the elements.");
    }

    public $csclassnameEnumerator GetEnumerator() {
      return new $csclassnameEnumerator(this);
    }

    global::System.Collections.Generic.IEnumerator<ELEMENT> global::System.Collections.Generic.IEnumerable<ELEMENT>.GetEnumerator() {
      return GetEnumerator();
    }

    global::System.Collections.IEnumerator global::System.Collections.IEnumerable.GetEnumerator() {
      return GetEnumerator();
    }

    // It fails if the size of the collection changes.
    public sealed class $csclassnameEnumerator : global::System.Collections.IEnumerator, global::System.Collections.Generic.IEnumerator<ELEMENT> {
      private readonly $csclassname collection;
      private global::System.Collections.Generic.IEnumerator<ELEMENT> elements;
      private int size;
      private bool hasCurrent;

      public $csclassnameEnumerator($csclassname collection) {
        this.collection = collection;
        Reset();
      }

      public ELEMENT Current {
        get {
          if (!hasCurrent) throw new global::System.InvalidOperationException("The enumerator is not at an element.");
          return elements.Current;
        }
      }

      object global::System.Collections.IEnumerator.Current {
        get { return Current; }
      }

      public bool MoveNext() {
        if (collection.Count != size) throw new global::System.InvalidOperationException("Collection modified.");
        return hasCurrent = elements.MoveNext();
      }

      public void Reset() {
        elements = collection.swigElements();
        size = collection.Count;
        hasCurrent = false;
      }

      public void Dispose() {
        elements.Dispose();
      }
    }
  %}
%enddef

/* A vector or an array. An element that the indexer gives keeps it alive, and CopyTo makes copies. */
%define %csharp_indexed(TYPE...)
  %csharp_collection($typemap(cstype, TYPE))
  %foreach(%proxy_private, getitem, getitemcopy, setitem)
  %extend {
    const_reference getitem(int index) { return *quaff::element_at(*$self, index); }
    value_type getitemcopy(int index) { return *quaff::element_at(*$self, index); }
    void setitem(int index, const value_type &value) { *quaff::element_at(*$self, index) = value; }
    void Reverse() { std::reverse($self->begin(), $self->end()); }
    void Reverse(int index, int count) {
      auto end = quaff::range_end(*$self, index, count);
      std::reverse(end - count, end);
    }
  }
  %proxycode %{
    public $typemap(cstype, TYPE) this[int index] {
      get { return getitem(index); }
      set { setitem(index, value); }
    }

    private global::System.Collections.Generic.IEnumerator<$typemap(cstype, TYPE)> swigElements() {
      for (int index = 0; index < Count; index++) yield return getitem(index);
    }

    public void CopyTo($typemap(cstype, TYPE)[] array) {
      CopyTo(0, array, 0, Count);
    }

    public void CopyTo($typemap(cstype, TYPE)[] array, int arrayIndex) {
      CopyTo(0, array, arrayIndex, Count);
    }

    public void CopyTo(int index, $typemap(cstype, TYPE)[] array, int arrayIndex, int count) {
      swigCheckRoom(array, arrayIndex, count);
      if (index < 0 || count < 0) throw new global::System.ArgumentOutOfRangeException(index < 0 ? "index" : "count");
      if (count > Count - index) throw new global::System.ArgumentException("There are not so many elements.");
      for (int at = 0; at < count; at++) array[arrayIndex + at] = getitemcopy(index + at);
    }

    public $typemap(cstype, TYPE)[] ToArray() {
      return swigCopies().ToArray();
    }

    private global::System.Collections.Generic.List<$typemap(cstype, TYPE)> swigCopies() {
      var copies = new global::System.Collections.Generic.List<$typemap(cstype, TYPE)>(Count);
      for (int index = 0; index < Count; index++) copies.Add(getitemcopy(index));
      return copies;
    }
  %}
%enddef

/* The constructors of a class that has Add. */
%define %csharp_filled(TYPE...)
  %proxycode %{
    public $csclassname(global::System.Collections.IEnumerable c) : this() {
      if (c == null) throw new global::System.ArgumentNullException("c");
      foreach ($typemap(cstype, TYPE) element in c) Add(element);
    }

    public $csclassname(global::System.Collections.Generic.IEnumerable<$typemap(cstype, TYPE)> c) : this() {
      if (c == null) throw new global::System.ArgumentNullException("c");
      foreach ($typemap(cstype, TYPE) element in c) Add(element);
    }
  %}
%enddef
