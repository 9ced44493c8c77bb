#include <filesystem>

namespace quaff {
namespace {
template <> struct Convert<std::filesystem::path> {
  static inline int load(QuaffHandle object, Held<std::filesystem::path> &out) {
    Held<std::string> text;
    int result = quaff::load(object, text);
    if (result >= 0) out.emplace(text.take());
    return result;
  }
  static inline QuaffHandle cast(const std::filesystem::path &path) { return quaff::cast(path.string()); }
};
} // namespace
} // namespace quaff
