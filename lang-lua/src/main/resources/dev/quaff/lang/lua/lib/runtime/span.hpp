#include <optional>
#include <span>

namespace quaff {
namespace {

/* A copy of a table, which gets back what is written. */
template <class Span> class Lent {
  typedef typename Span::value_type T;

public:
  std::optional<Span> span;

  int load(Source from) {
    if (!lua_istable(from.L, from.index)) return SWIG_TypeError;
    table = from;
    for (size_t at = 0, count = lua_rawlen(from.L, from.index); at < count; ++at) {
      Held<T> held;
      if (load_element(from, at, held) < 0) return SWIG_ValueError;
      copy.add(held.take());
    }
    if (Span::extent != std::dynamic_extent && copy.size() != Span::extent) return SWIG_ValueError;
    return span.emplace(copy.data(), copy.size()), SWIG_OK;
  }

  void write_back() {
    for (size_t at = 0; !std::is_const_v<typename Span::element_type> && at < copy.size(); ++at) {
      quaff::push(table.L, copy.data()[at], true);
      lua_rawseti(table.L, table.index, static_cast<int>(at) + 1);
    }
  }

private:
  Source table = {};
  Row<T> copy;
};

template <class T, size_t Extent> struct Convert<std::span<T, Extent>> {
  static void push(lua_State *L, std::span<T, Extent> span, bool) {
    lua_createtable(L, static_cast<int>(span.size()), 0);
    for (size_t at = 0; at < span.size(); ++at) {
      quaff::push(L, span[at], false);
      lua_rawseti(L, -2, static_cast<int>(at) + 1);
    }
  }
};

} // namespace
} // namespace quaff
