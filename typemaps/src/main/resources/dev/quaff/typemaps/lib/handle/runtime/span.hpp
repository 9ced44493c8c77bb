#include <optional>
#include <span>

namespace quaff {
namespace {

/* A copy of a list, which gets back what is written. */
template <class Span> class Lent {
  typedef typename Span::value_type T;

public:
  std::optional<Span> span;

  int load(QuaffHandle object) {
    size_t count = 0;
    if (Quaff_ReadList(object, &list, &count) < 0) return SWIG_TypeError;
    if (Span::extent != std::dynamic_extent && count != Span::extent) return SWIG_ValueError;
    int result = load_items<T>(list, count, [this](size_t, Held<T> &item) { copy.add(item.take()); });
    if (result >= 0) span.emplace(copy.data(), copy.size());
    return result;
  }

  void write_back() {
#ifdef QUAFF_GIVE_CHANGED_LIST
    /* In a language whose lists are values, the changed one is an output. */
    if (!std::is_const_v<typename Span::element_type>) QUAFF_GIVE_CHANGED_LIST(cast_items(*span, [](const T &item) { return quaff::cast(item); }));
#else
    for (size_t at = 0; !std::is_const_v<typename Span::element_type> && at < copy.size(); ++at) {
      Quaff_ListPut(list, at, quaff::give(copy.data()[at]));
    }
#endif
  }

private:
  QuaffHandle list = {};
  Row<T> copy;
};

template <class T, size_t Extent> struct Convert<std::span<T, Extent>> {
  static QuaffHandle cast(std::span<T, Extent> span) {
    return cast_items(span, [](const T &item) { return quaff::cast(item); });
  }
};

} // namespace
} // namespace quaff
