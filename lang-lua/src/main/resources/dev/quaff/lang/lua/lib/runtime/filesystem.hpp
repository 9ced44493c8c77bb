#include <filesystem>

namespace quaff {
namespace {
template <> struct Convert<std::filesystem::path> {
  static inline int load(Source from, Held<std::filesystem::path> &out) {
    Held<std::string> text;
    int result = quaff::load(from, text);
    if (result >= 0) out.emplace(text.take());
    return result;
  }
  static inline void push(lua_State *L, const std::filesystem::path &path, bool last) { quaff::push(L, path.string(), last); }
};
} // namespace
} // namespace quaff
