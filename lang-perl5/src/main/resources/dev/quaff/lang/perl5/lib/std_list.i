/* std::list, with size, empty, clear and push. An array reference converts to one, and one that is returned by value is
   an array reference. */
%include <native_containers.swg>
%include <checked_containers.swg>
%quaff_container_kind(list, list, ConvertSequence)

namespace std {
template <class T> class list {
public:
  %quaff_container(list, T)
  typedef const value_type &const_reference;
  %quaff_convertible(SWIG_TYPECHECK_LIST, "quaff_list", list)
  %typemap(out) const list &;
  size_type size() const;
  bool empty() const;
  void clear();
  %rename(push) push_back;
  void push_back(const value_type &x);
};
}
