#include <optional>

namespace quaff {
namespace {
template <class T> struct Convert<std::optional<T>> {
  static int load(QuaffHandle object, Held<std::optional<T>> &out) {
    Held<Plain<T>> held;
    int result = Quaff_IsNull(object) ? SWIG_OK : quaff::load(object, held);
    if (result >= 0) Quaff_IsNull(object) ? out.emplace() : out.emplace(held.take());
    return result;
  }
  static QuaffHandle cast(const std::optional<T> &value) { return value ? quaff::cast(*value) : Quaff_NewNull(); }
  static QuaffHandle give(std::optional<T> &value) { return value ? quaff::give(*value) : Quaff_NewNull(); }
};
} // namespace
} // namespace quaff
