/* Checks the positions that a proxy gives for a container. */
#include <algorithm>
#include <iterator>

namespace quaff {

template <class Container> int count_of(const Container &container) {
  if (container.size() > static_cast<size_t>(INT_MAX)) QUAFF_THROW(std::out_of_range("the size does not fit an int"));
  return static_cast<int>(container.size());
}

inline size_t checked_count(int count) {
  if (count < 0) QUAFF_THROW(std::out_of_range("count"));
  return static_cast<size_t>(count);
}

/* The place before an element, or the end. */
template <class Container> auto gap_at(Container &container, int index) -> decltype(container.begin()) {
  if (index < 0 || static_cast<size_t>(index) > container.size()) QUAFF_THROW(std::out_of_range("index out of range"));
  return std::next(container.begin(), index);
}

template <class Container> auto element_at(Container &container, int index) -> decltype(container.begin()) {
  if (static_cast<size_t>(index) == container.size()) QUAFF_THROW(std::out_of_range("index out of range"));
  return gap_at(container, index);
}

/* The end of a range that starts at a gap. */
template <class Container> auto range_end(Container &container, int index, int count) -> decltype(container.begin()) {
  auto start = gap_at(container, index);
  if (checked_count(count) > container.size() - static_cast<size_t>(index)) QUAFF_THROW(std::invalid_argument("invalid range"));
  return std::next(start, count);
}

/* An iterator that is about to be read through. */
template <class Container, class Iterator> Iterator before_end(Container &container, Iterator at) {
  if (at == container.end()) QUAFF_THROW(std::out_of_range("there is no such element"));
  return at;
}

/* A new container of some size, if its elements have a default constructor. */
template <class Container, If<std::is_default_constructible<typename Container::value_type>::value> = 0>
Container *sized(size_t size, Prefer<1>) {
  return new Container(size);
}
template <class Container> Container *sized(size_t, Prefer<0>) {
  QUAFF_THROW(Unsupported("the elements have no default constructor"));
}

/* Comparisons that compile for any type, and fail if they are made for one that has none. */
struct Equal {
  template <class T> static auto test(const T &left, const T &right, Prefer<1>) -> decltype(bool(left == right)) { return left == right; }
  template <class T> static bool test(const T &, const T &, Prefer<0>) { QUAFF_THROW(Unsupported("the elements have no operator==")); }
  template <class T> bool operator()(const T &left, const T &right) const { return test(left, right, Prefer<1>()); }
};
struct Less {
  template <class T> static auto test(const T &left, const T &right, Prefer<1>) -> decltype(bool(left < right)) { return left < right; }
  template <class T> static bool test(const T &, const T &, Prefer<0>) { QUAFF_THROW(Unsupported("the elements have no operator<")); }
  template <class T> bool operator()(const T &left, const T &right) const { return test(left, right, Prefer<1>()); }
};

/* The entry of a map that has a key. */
template <class Map> typename Map::iterator entry_for(Map &map, const typename Map::key_type &key) {
  auto found = map.find(key);
  if (found == map.end()) QUAFF_THROW(std::out_of_range("key not found"));
  return found;
}

/* The values may be the container itself. */
template <class Container> void insert_all(Container &container, typename Container::iterator at, const Container &values) {
  Container copy(values);
  container.insert(at, std::make_move_iterator(copy.begin()), std::make_move_iterator(copy.end()));
}

template <class Container> bool remove_first(Container &container, const typename Container::value_type &value) {
  auto at = std::find(container.begin(), container.end(), value);
  if (at == container.end()) return false;
  container.erase(at);
  return true;
}

/* Gives an entry of a map a value, which need not have a default constructor. */
template <class Map> void put(Map &map, const typename Map::key_type &key, const typename Map::mapped_type &value) {
  auto added = map.insert(typename Map::value_type(key, value));
  if (!added.second) assign(added.first->second, value);
}

} // namespace quaff
