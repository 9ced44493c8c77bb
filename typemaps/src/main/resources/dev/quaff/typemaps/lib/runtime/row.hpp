/* The memory behind a std::span that a wrapper makes. Unlike a std::vector<bool>, it is always an array. */
#include <vector>

namespace quaff {
template <class T> class Row {
public:
  void add(T value) { cells.push_back(Cell{std::move(value)}); }
  T *data() { return cells.empty() ? nullptr : std::addressof(cells[0].value); }
  size_t size() const { return cells.size(); }

private:
  struct Cell {
    T value;
  };
  std::vector<Cell> cells;
};
} // namespace quaff
