/* std::list as a java.util.List. */
%include <java/cursors.swg>
%{
#include <list>
%}

namespace std {
template <class T> class list {
public:
  %proxy_list(list, T)
  %java_collection
  %extend {
    list(int count, const value_type &value) { return new std::list< T >(quaff::checked_count(count), value); }
  }
  %typemap(javabase) std::list< T > "java.util.AbstractSequentialList<$typemap(jboxtype, T)>"
  %proxycode %{
    @java.lang.SuppressWarnings("this-escape")
    public $javaclassname(java.util.Collection<? extends $typemap(jboxtype, T)> elements) {
      this();
      for ($typemap(jboxtype, T) element : elements) add(element);
    }

    public boolean add($typemap(jboxtype, T) element) {
      swigChanges++;
      doInsert(doEnd(), element);
      return true;
    }

    public void addLast($typemap(jstype, T) element) {
      swigChanges++;
      doInsert(doEnd(), element);
    }

    public void addFirst($typemap(jstype, T) element) {
      swigChanges++;
      doInsert(doBegin(), element);
    }

    public $typemap(jboxtype, T) removeFirst() {
      if (isEmpty()) throw new java.util.NoSuchElementException();
      return remove(0);
    }

    public $typemap(jboxtype, T) removeLast() {
      if (isEmpty()) throw new java.util.NoSuchElementException();
      return swigRemove(doPrevious(doEnd()));
    }

    /* These give a copy, since the element is gone or overwritten. */
    public $typemap(jboxtype, T) remove(int index) {
      return swigRemove(doSeek(index));
    }

    public $typemap(jboxtype, T) set(int index, $typemap(jboxtype, T) element) {
      Iterator at = doSeek(index);
      $typemap(jboxtype, T) old = doCopy(at);
      doSet(at, element);
      return old;
    }

    private $typemap(jboxtype, T) swigRemove(Iterator at) {
      $typemap(jboxtype, T) old = doCopy(at);
      swigChanges++;
      doErase(at);
      return old;
    }

    public java.util.ListIterator<$typemap(jboxtype, T)> listIterator(int index) {
      return new SwigListCursor(index);
    }

    private final class SwigListCursor extends SwigCursor<$typemap(jboxtype, T)> implements java.util.ListIterator<$typemap(jboxtype, T)> {
      SwigListCursor(int start) {
        next = doSeek(start);
        index = start;
      }

      $typemap(jboxtype, T) read(Iterator at) {
        return doGet(at);
      }

      public boolean hasPrevious() {
        return index > 0;
      }

      public $typemap(jboxtype, T) previous() {
        check();
        if (index == 0) throw new java.util.NoSuchElementException();
        index--;
        last = next = doPrevious(next);
        return read(last);
      }

      public int nextIndex() {
        return index;
      }

      public int previousIndex() {
        return index - 1;
      }

      public void set($typemap(jboxtype, T) element) {
        doSet(current(), element);
      }

      public void add($typemap(jboxtype, T) element) {
        check();
        doInsert(next, element);
        expected = ++swigChanges;
        index++;
        last = null;
      }
    }
  %}
};
}
