/* A std::set or a std::unordered_set of T, as an ISet<T>. */
%include <csharp/collections.swg>

%define %csharp_set(NAME, TYPE...)
  %proxy_set(NAME)
  %typemap(csinterfaces) TYPE "global::System.IDisposable, global::System.Collections.Generic.ISet<$typemap(cstype, T)>"
  %csharp_collection($typemap(cstype, T))
  %rename(Clear) clear;
  void clear();
  %proxycode %{
    private global::System.Collections.Generic.IEnumerator<$typemap(cstype, T)> swigElements() {
      for (Iterator at = doBegin(); !doIsEnd(at); at = doNext(at)) yield return doKey(at);
    }

    public bool Add($typemap(cstype, T) item) {
      return doAdd(item);
    }

    void global::System.Collections.Generic.ICollection<$typemap(cstype, T)>.Add($typemap(cstype, T) item) {
      doAdd(item);
    }

    public bool Contains($typemap(cstype, T) item) {
      return doContains(item);
    }

    public bool Remove($typemap(cstype, T) item) {
      return doRemove(item);
    }

    public bool TryGetValue($typemap(cstype, T) equalValue, out $typemap(cstype, T) actualValue) {
      bool found = doContains(equalValue);
      actualValue = found ? doKey(doFind(equalValue)) : default($typemap(cstype, T));
      return found;
    }

    public void CopyTo($typemap(cstype, T)[] array) {
      CopyTo(array, 0);
    }

    public void CopyTo($typemap(cstype, T)[] array, int arrayIndex) {
      swigCheckRoom(array, arrayIndex, Count);
      foreach ($typemap(cstype, T) item in this) array[arrayIndex++] = item;
    }

    // The items as another set, so that C++ decides which of them are equal.
    private static $csclassname swigSetOf(global::System.Collections.Generic.IEnumerable<$typemap(cstype, T)> other) {
      if (other == null) throw new global::System.ArgumentNullException("other");
      $csclassname items = new $csclassname();
      foreach ($typemap(cstype, T) item in other) items.Add(item);
      return items;
    }

    // How many of some distinct items are in this set, and how many are not.
    private int swigShared(global::System.Collections.Generic.IEnumerable<$typemap(cstype, T)> other, out int foreign) {
      int shared = 0;
      using ($csclassname items = swigSetOf(other)) {
        foreach ($typemap(cstype, T) item in items) shared += Contains(item) ? 1 : 0;
        foreign = items.Count - shared;
      }
      return shared;
    }

    public void UnionWith(global::System.Collections.Generic.IEnumerable<$typemap(cstype, T)> other) {
      foreach ($typemap(cstype, T) item in swigSetOf(other)) Add(item);
    }

    public void ExceptWith(global::System.Collections.Generic.IEnumerable<$typemap(cstype, T)> other) {
      foreach ($typemap(cstype, T) item in swigSetOf(other)) Remove(item);
    }

    public void SymmetricExceptWith(global::System.Collections.Generic.IEnumerable<$typemap(cstype, T)> other) {
      foreach ($typemap(cstype, T) item in swigSetOf(other)) {
        if (!Remove(item)) Add(item);
      }
    }

    public void IntersectWith(global::System.Collections.Generic.IEnumerable<$typemap(cstype, T)> other) {
      using ($csclassname items = swigSetOf(other)) {
        for (Iterator at = doBegin(); !doIsEnd(at);) at = items.Contains(doKey(at)) ? doNext(at) : doErase(at);
      }
    }
  %}
  %csharp_set_test(Overlaps, shared > 0)
  %csharp_set_test(SetEquals, shared == Count && foreign == 0)
  %csharp_set_test(IsSubsetOf, shared == Count)
  %csharp_set_test(IsProperSubsetOf, shared == Count && foreign > 0)
  %csharp_set_test(IsSupersetOf, shared <= Count && foreign == 0)
  %csharp_set_test(IsProperSupersetOf, shared < Count && foreign == 0)
%enddef

%define %csharp_set_test(METHOD, CONDITION)
  %proxycode %{
    public bool METHOD(global::System.Collections.Generic.IEnumerable<$typemap(cstype, T)> other) {
      int foreign, shared = swigShared(other, out foreign);
      return CONDITION;
    }
  %}
%enddef
