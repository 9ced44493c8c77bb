/* What the collections without an index share: their size, and an iterator over C++ positions. */
%include <proxy/containers.swg>

%define %java_collection
  %rename(isEmpty) empty;
  bool empty() const;
  %proxy_private(doClear)
  %extend {
    void doClear() { $self->clear(); }
  }
  %proxycode %{
    private transient int swigChanges;

    public int size() {
      return doSize();
    }

    public void clear() {
      swigChanges++;
      doClear();
    }

    private abstract class SwigCursor<SwigElement> implements java.util.Iterator<SwigElement> {
      Iterator next = doBegin();
      Iterator last;
      int index;
      int expected = swigChanges;

      abstract SwigElement read(Iterator at);

      void check() {
        if (expected != swigChanges) throw new java.util.ConcurrentModificationException();
      }

      Iterator current() {
        check();
        if (last == null) throw new java.lang.IllegalStateException();
        return last;
      }

      public boolean hasNext() {
        check();
        return !doIsEnd(next);
      }

      public SwigElement next() {
        if (!hasNext()) throw new java.util.NoSuchElementException();
        last = next;
        next = doNext(last);
        index++;
        return read(last);
      }

      public void remove() {
        if (current() != next) index--;
        next = doErase(last);
        expected = ++swigChanges;
        last = null;
      }
    }
  %}
%enddef

/* A std::set or a std::unordered_set of T, as a java.util.Set. */
%define %java_set(NAME, TYPE...)
  %proxy_set(NAME)
  %java_collection
  %typemap(javabase) TYPE "java.util.AbstractSet<$typemap(jboxtype, T)>"
  %proxycode %{
    @java.lang.SuppressWarnings("this-escape")
    public $javaclassname(java.util.Collection<? extends $typemap(jboxtype, T)> elements) {
      this();
      addAll(elements);
    }

    public boolean add($typemap(jboxtype, T) element) {
      boolean added = doAdd(element);
      if (added) swigChanges++;
      return added;
    }

    public boolean contains(java.lang.Object element) {
      return element instanceof $typemap(jboxtype, T) && doContains(($typemap(jboxtype, T)) element);
    }

    public boolean remove(java.lang.Object element) {
      boolean removed = element instanceof $typemap(jboxtype, T) && doRemove(($typemap(jboxtype, T)) element);
      if (removed) swigChanges++;
      return removed;
    }

    public java.util.Iterator<$typemap(jboxtype, T)> iterator() {
      return new SwigCursor<$typemap(jboxtype, T)>() {
        $typemap(jboxtype, T) read(Iterator at) {
          return doKey(at);
        }
      };
    }
  %}
%enddef

/* A std::map or a std::unordered_map from K to T, as a java.util.Map. */
%define %java_map(NAME, TYPE...)
  %proxy_map(NAME)
  %java_collection
  %typemap(javabase) TYPE "java.util.AbstractMap<$typemap(jboxtype, K), $typemap(jboxtype, T)>"
  %proxycode %{
    public boolean containsKey(java.lang.Object key) {
      return key instanceof $typemap(jboxtype, K) && doContains(($typemap(jboxtype, K)) key);
    }

    public $typemap(jboxtype, T) get(java.lang.Object key) {
      if (!containsKey(key)) return null;
      return doGet(doFind(($typemap(jboxtype, K)) key));
    }

    /* These give a copy, since the value is gone or overwritten. */
    public $typemap(jboxtype, T) put($typemap(jboxtype, K) key, $typemap(jboxtype, T) value) {
      $typemap(jboxtype, T) old = null;
      if (doContains(key)) {
        old = doCopy(doFind(key));
      } else {
        swigChanges++;
      }
      doPut(key, value);
      return old;
    }

    public $typemap(jboxtype, T) remove(java.lang.Object key) {
      if (!containsKey(key)) return null;
      Iterator at = doFind(($typemap(jboxtype, K)) key);
      $typemap(jboxtype, T) old = doCopy(at);
      swigChanges++;
      doErase(at);
      return old;
    }

    public java.util.Set<java.util.Map.Entry<$typemap(jboxtype, K), $typemap(jboxtype, T)>> entrySet() {
      return new java.util.AbstractSet<java.util.Map.Entry<$typemap(jboxtype, K), $typemap(jboxtype, T)>>() {
        public int size() {
          return doSize();
        }

        public java.util.Iterator<java.util.Map.Entry<$typemap(jboxtype, K), $typemap(jboxtype, T)>> iterator() {
          return new SwigCursor<java.util.Map.Entry<$typemap(jboxtype, K), $typemap(jboxtype, T)>>() {
            java.util.Map.Entry<$typemap(jboxtype, K), $typemap(jboxtype, T)> read(Iterator at) {
              return new SwigEntry(at);
            }
          };
        }
      };
    }

    @java.lang.SuppressWarnings("serial")
    private final class SwigEntry extends java.util.AbstractMap.SimpleEntry<$typemap(jboxtype, K), $typemap(jboxtype, T)> {
      SwigEntry(Iterator at) {
        super(doKey(at), doGet(at));
      }

      public $typemap(jboxtype, T) setValue($typemap(jboxtype, T) value) {
        $typemap(jboxtype, T) old = put(getKey(), value);
        super.setValue(value);
        return old;
      }
    }
  %}
%enddef
