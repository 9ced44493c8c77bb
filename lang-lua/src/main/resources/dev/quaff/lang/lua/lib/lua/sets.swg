/* The methods of std::set and std::unordered_set. */
%include <keyed_containers.swg>

%define %quaff_lua_set(NAME)
  %quaff_plain_set(NAME)
  size_type count(const key_type &key) const;
  size_type erase(const key_type &key);
  void swap(NAME &other);
  %extend {
    bool insert(const key_type &key) { return $self->insert(key).second; }
    bool contains(const key_type &key) { return $self->count(key) != 0; }
    bool remove(const key_type &key) { return $self->erase(key) != 0; }
    void discard(const key_type &key) { $self->erase(key); }
    T get(const key_type &key) { return *quaff::entry_for(*$self, key); }
    T __getitem__(const key_type &key) { return *quaff::entry_for(*$self, key); }
    size_type __len() { return $self->size(); }
  }
%enddef
