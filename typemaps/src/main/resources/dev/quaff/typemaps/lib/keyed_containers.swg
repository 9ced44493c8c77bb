/* Maps and sets with a few plain methods, for languages that have no protocol for collections. */
%include <checked_containers.swg>

%define %quaff_keyed(NAME, ELEMENT...)
  %quaff_container(NAME, ELEMENT)
  typedef const value_type &const_reference;
  unsigned int size() const;
  bool empty() const;
  void clear();
  %extend {
    bool has_key(const key_type &key) { return $self->count(key) != 0; }
    void del(const key_type &key) { $self->erase(quaff::entry_for(*$self, key)); }
  }
%enddef

%define %quaff_plain_map(NAME)
  typedef K key_type;
  typedef T mapped_type;
  %quaff_keyed(NAME, std::pair< const K, T >)
  %extend {
    const mapped_type &get(const key_type &key) { return quaff::entry_for(*$self, key)->second; }
    void set(const key_type &key, const mapped_type &x) { quaff::put(*$self, key, x); }
  }
%enddef

%define %quaff_plain_set(NAME)
  typedef T key_type;
  %quaff_keyed(NAME, T)
  %extend {
    bool add(const key_type &key) { return $self->insert(key).second; }
  }
%enddef
