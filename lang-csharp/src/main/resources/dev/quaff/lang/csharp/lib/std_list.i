/* std::list with the methods of LinkedList<T>. If its elements can be compared, which
   SWIG_STD_LIST_ENHANCED(Class) says of a class, it is an ICollection<T>. */
%include <csharp/collections.swg>
%{
#include <list>
%}

/* An interface may use this, and the next, in specializations of its own. */
%define SWIG_STD_LIST_MINIMUM_INTERNAL(INTERFACE, TYPE...)
public:
  %proxy_list(list, TYPE)
  %typemap(csinterfaces) std::list< TYPE > "global::System.IDisposable, global::System.Collections.IEnumerable, "
    "global::System.Collections.Generic.INTERFACE<$typemap(cstype, TYPE)>"
  %csharp_collection($typemap(cstype, TYPE))
  %csharp_filled(TYPE)
  %rename(Clear) clear;
  %rename(Add) push_back;
  void clear();
  void push_back(const value_type &value);
  %proxycode %{
    private global::System.Collections.Generic.IEnumerator<$typemap(cstype, TYPE)> swigElements() {
      for (Iterator at = doBegin(); !doIsEnd(at); at = doNext(at)) yield return doGet(at);
    }

    public void CopyTo($typemap(cstype, TYPE)[] array, int index) {
      swigCheckRoom(array, index, Count);
      foreach ($typemap(cstype, TYPE) element in this) array[index++] = element;
    }

    public $csclassnameNode First {
      get { return swigNode(doBegin()); }
    }

    public $csclassnameNode Last {
      get { return swigNode(doPrevious(doEnd())); }
    }

    public $csclassnameNode AddFirst($typemap(cstype, TYPE) value) {
      return swigNode(doInsert(doBegin(), value));
    }

    public $csclassnameNode AddLast($typemap(cstype, TYPE) value) {
      return swigNode(doInsert(doEnd(), value));
    }

    public $csclassnameNode AddBefore($csclassnameNode node, $typemap(cstype, TYPE) value) {
      return swigNode(doInsert(swigPlace(node), value));
    }

    public $csclassnameNode AddAfter($csclassnameNode node, $typemap(cstype, TYPE) value) {
      return swigNode(doInsert(doNext(swigPlace(node)), value));
    }

    public void AddFirst($csclassnameNode newNode) {
      swigAttach(doBegin(), newNode);
    }

    public void AddLast($csclassnameNode newNode) {
      swigAttach(doEnd(), newNode);
    }

    public void AddBefore($csclassnameNode node, $csclassnameNode newNode) {
      swigAttach(swigPlace(node), newNode);
    }

    public void AddAfter($csclassnameNode node, $csclassnameNode newNode) {
      swigAttach(doNext(swigPlace(node)), newNode);
    }

    public void Remove($csclassnameNode node) {
      Iterator at = swigPlace(node);
      node.loose = doCopy(at);
      node.list = null;
      doErase(at);
    }

    public void RemoveFirst() {
      if (IsEmpty) throw new global::System.InvalidOperationException("The list is empty.");
      doErase(doBegin());
    }

    public void RemoveLast() {
      if (IsEmpty) throw new global::System.InvalidOperationException("The list is empty.");
      doErase(doPrevious(doEnd()));
    }

    private $csclassnameNode swigNode(Iterator at) {
      return doIsEnd(at) ? null : new $csclassnameNode(default($typemap(cstype, TYPE))) { list = this, at = at };
    }

    private Iterator swigPlace($csclassnameNode node) {
      if (node == null) throw new global::System.ArgumentNullException("node");
      if (node.list != this) throw new global::System.InvalidOperationException("The node is not in this list.");
      return node.at;
    }

    private void swigAttach(Iterator before, $csclassnameNode node) {
      if (node == null) throw new global::System.ArgumentNullException("newNode");
      if (node.list != null) throw new global::System.InvalidOperationException("The node is in a list already.");
      node.at = doInsert(before, node.loose);
      node.list = this;
    }

    // A place in a list, or a value that is in none. Two nodes for the same place are equal.
    public sealed class $csclassnameNode {
      internal $csclassname list;
      internal Iterator at;
      internal $typemap(cstype, TYPE) loose;

      public $csclassnameNode($typemap(cstype, TYPE) value) {
        loose = value;
      }

      public $csclassname List {
        get { return list; }
      }

      public $csclassnameNode Next {
        get { return list == null ? null : list.swigNode(list.doNext(at)); }
      }

      public $csclassnameNode Previous {
        get { return list == null ? null : list.swigNode(list.doPrevious(at)); }
      }

      public $typemap(cstype, TYPE) Value {
        get { return list == null ? loose : list.doGet(at); }
        set {
          if (list == null) loose = value; else list.doSet(at, value);
        }
      }

      // A node holds nothing that the collector does not free.
      public void Dispose() {}

      public override bool Equals(object node) {
        return Equals(node as $csclassnameNode);
      }

      public bool Equals($csclassnameNode node) {
        return (object)node == (object)this || ((object)node != null && list != null && list == node.list && list.doIsSame(at, node.at));
      }

      public override int GetHashCode() {
        return list == null ? base.GetHashCode() : list.GetHashCode();
      }

      public static bool operator ==($csclassnameNode node1, $csclassnameNode node2) {
        return Equals(node1, node2);
      }

      public static bool operator !=($csclassnameNode node1, $csclassnameNode node2) {
        return !Equals(node1, node2);
      }
    }
  %}
%enddef

%define SWIG_STD_LIST_EXTRA_OP_EQUALS_EQUALS(TYPE...)
  %foreach(%proxy_fixed, Contains, Remove)
  %proxy_private(doFind)
  %extend {
    iterator doFind(const value_type &value) { return std::find($self->begin(), $self->end(), value); }
    bool Contains(const value_type &value) { return std::find($self->begin(), $self->end(), value) != $self->end(); }
    bool Remove(const value_type &value) { return quaff::remove_first(*$self, value); }
  }
  %proxycode %{
    public $csclassnameNode Find($typemap(cstype, TYPE) value) {
      return swigNode(doFind(value));
    }
  %}
%enddef

%define %csharp_searched_list(TYPE...)
  SWIG_STD_LIST_MINIMUM_INTERNAL(ICollection, TYPE)
  SWIG_STD_LIST_EXTRA_OP_EQUALS_EQUALS(TYPE)
%enddef

%define SWIG_STD_LIST_ENHANCED(TYPE...)
namespace std {
template <> class list< TYPE > {
public:
  %csharp_searched_list(TYPE)
};
}
%enddef

namespace std {
template <class T> class list {
public:
  SWIG_STD_LIST_MINIMUM_INTERNAL(IEnumerable, T)
};
template <class T> class list<T *> {
public:
  %csharp_searched_list(T *)
};
}
SWIG_STD_LIST_ENHANCED(bool)
%csharp_comparable(SWIG_STD_LIST_ENHANCED)
