/* A std::map or a std::unordered_map from K to T, as an IDictionary<K, T>. */
%include <csharp/collections.swg>

%define %csharp_map(NAME, TYPE...)
  %proxy_map(NAME)
  %typemap(csinterfaces) TYPE "global::System.IDisposable, global::System.Collections.Generic.IDictionary<$typemap(cstype, K), $typemap(cstype, T)>"
  %rename(Clear) clear;
  void clear();
#if QUAFF_SWIG_RELEASE >= 0x040200
  %proxy_private(empty)
#endif
  bool empty() const;
  %foreach(%proxy_fixed, Add, ContainsKey, Remove)
  %extend {
    bool ContainsKey(const key_type &key) { return $self->count(key) != 0; }
    bool Remove(const key_type &key) { return $self->erase(key) != 0; }
    void Add(const key_type &key, const mapped_type &value) {
      if ($self->count(key)) QUAFF_THROW(std::out_of_range("key already exists"));
      quaff::put(*$self, key, value);
    }
  }
  %csharp_map_code($typemap(cstype, K), $typemap(cstype, T), global::System.Collections.Generic.KeyValuePair<$typemap(cstype, K), $typemap(cstype, T)>)
%enddef

%define %csharp_map_code(KEY, VALUE, ENTRY...)
  %csharp_collection(ENTRY)
  %proxycode %{
    private global::System.Collections.Generic.IEnumerator<ENTRY> swigElements() {
      for (Iterator at = doBegin(); !doIsEnd(at); at = doNext(at)) yield return new ENTRY(doKey(at), doGet(at));
    }

    public VALUE this[KEY key] {
      get {
        if (!doContains(key)) throw new global::System.ArgumentOutOfRangeException("key", "key not found");
        return doGet(doFind(key));
      }
      set { doPut(key, value); }
    }

    public bool TryGetValue(KEY key, out VALUE value) {
      bool found = doContains(key);
      value = found ? doGet(doFind(key)) : default(VALUE);
      return found;
    }

    public global::System.Collections.Generic.ICollection<KEY> Keys {
      get {
        var keys = new global::System.Collections.Generic.List<KEY>(Count);
        for (Iterator at = doBegin(); !doIsEnd(at); at = doNext(at)) keys.Add(doKey(at));
        return keys;
      }
    }

    public global::System.Collections.Generic.ICollection<VALUE> Values {
      get {
        var values = new global::System.Collections.Generic.List<VALUE>(Count);
        for (Iterator at = doBegin(); !doIsEnd(at); at = doNext(at)) values.Add(doGet(at));
        return values;
      }
    }

    public void Add(ENTRY item) {
      Add(item.Key, item.Value);
    }

    public bool Contains(ENTRY item) {
      VALUE value;
      return TryGetValue(item.Key, out value) && global::System.Collections.Generic.EqualityComparer<VALUE>.Default.Equals(value, item.Value);
    }

    public bool Remove(ENTRY item) {
      return Contains(item) && Remove(item.Key);
    }

    public void CopyTo(ENTRY[] array) {
      CopyTo(array, 0);
    }

    public void CopyTo(ENTRY[] array, int arrayIndex) {
      swigCheckRoom(array, arrayIndex, Count);
      foreach (ENTRY entry in this) array[arrayIndex++] = entry;
    }
  %}
%enddef
