/* The private methods on which the languages build their collections. */
%include <checked_containers.swg>

#define %proxy_private(NAME) %proxy_fixed(NAME) %proxy_modifiers NAME "private";

%define %proxy_container(NAME, ELEMENT...)
  %quaff_container(NAME, ELEMENT)
  %proxy_private(doSize)
  %extend {
    int doSize() const { return quaff::count_of(*$self); }
  }
%enddef

/* A position, which only its container can use. That makes an element keep the container alive. */
%define %proxy_cursor
  %rename(Iterator) iterator;
  %nodefaultctor iterator;
  struct iterator {};
  %foreach(%proxy_private, doBegin, doIsEnd, doNext, doErase)
  %extend {
    iterator doBegin() { return $self->begin(); }
    bool doIsEnd(const iterator &at) { return at == $self->end(); }
    iterator doNext(const iterator &at) { return std::next(quaff::before_end(*$self, at)); }
    iterator doErase(const iterator &at) { return $self->erase(quaff::before_end(*$self, at)); }
  }
%enddef

%define %proxy_list(NAME, ELEMENT...)
  %proxy_container(NAME, ELEMENT)
  typedef const value_type &const_reference;
  %proxy_cursor
  %foreach(%proxy_private, doEnd, doSeek, doPrevious, doIsSame, doGet, doCopy, doSet, doInsert)
  %extend {
    iterator doEnd() { return $self->end(); }
    iterator doSeek(int index) { return (size_t)index == $self->size() ? $self->end() : quaff::gap_at(*$self, index); }
    iterator doPrevious(const iterator &at) { return at == $self->begin() ? $self->end() : std::prev(at); }
    bool doIsSame(const iterator &left, const iterator &right) { return left == right; }
    const value_type &doGet(const iterator &at) { return *quaff::before_end(*$self, at); }
    value_type doCopy(const iterator &at) { return *quaff::before_end(*$self, at); }
    void doSet(const iterator &at, const value_type &value) { quaff::assign(*quaff::before_end(*$self, at), value); }
    iterator doInsert(const iterator &at, const value_type &value) { return $self->insert(at, value); }
  }
%enddef

%define %proxy_keyed
  %proxy_cursor
  %foreach(%proxy_private, doFind, doKey, doRemove, doContains)
  %extend {
    iterator doFind(const key_type &key) { return $self->find(key); }
    bool doContains(const key_type &key) { return $self->count(key) != 0; }
    bool doRemove(const key_type &key) { return $self->erase(key) != 0; }
  }
%enddef

%define %proxy_set(NAME)
  %proxy_container(NAME, T)
  typedef T key_type;
  typedef const value_type &const_reference;
  %proxy_keyed
  %proxy_private(doAdd)
  %extend {
    key_type doKey(const iterator &at) { return *quaff::before_end(*$self, at); }
    bool doAdd(const key_type &key) { return $self->insert(key).second; }
  }
%enddef

%define %proxy_map(NAME)
  %proxy_container(NAME, std::pair< const K, T >)
  typedef K key_type;
  typedef T mapped_type;
  typedef const value_type &const_reference;
  %proxy_keyed
  %foreach(%proxy_private, doGet, doCopy, doPut)
  %extend {
    key_type doKey(const iterator &at) { return quaff::before_end(*$self, at)->first; }
    const mapped_type &doGet(const iterator &at) { return quaff::before_end(*$self, at)->second; }
    mapped_type doCopy(const iterator &at) { return quaff::before_end(*$self, at)->second; }
    void doPut(const key_type &key, const mapped_type &value) { quaff::put(*$self, key, value); }
  }
%enddef
