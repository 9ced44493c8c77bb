/* Makes the wrapped containers subclasses of those in collections.abc. */
%pythoncode %{import collections.abc%}
%pythonabc(std::vector, collections.abc.MutableSequence);
%pythonabc(std::list, collections.abc.MutableSequence);
%pythonabc(std::deque, collections.abc.MutableSequence);
%pythonabc(std::map, collections.abc.MutableMapping);
%pythonabc(std::multimap, collections.abc.MutableMapping);
%pythonabc(std::unordered_map, collections.abc.MutableMapping);
%pythonabc(std::unordered_multimap, collections.abc.MutableMapping);
%pythonabc(std::set, collections.abc.MutableSet);
%pythonabc(std::multiset, collections.abc.MutableSet);
%pythonabc(std::unordered_set, collections.abc.MutableSet);
%pythonabc(std::unordered_multiset, collections.abc.MutableSet);
