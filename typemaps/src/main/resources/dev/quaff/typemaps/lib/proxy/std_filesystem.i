/* std::filesystem::path, as the language's path if it has one, and otherwise as a string. */
%include <std_string.i>
%include <proxy/adapt.swg>
%{
#include <filesystem>
namespace quaff {
template <class Path> Path path_of(const std::string &text) {
#ifdef __cpp_lib_char8_t
  return Path(std::u8string(text.begin(), text.end()));
#else
  return std::filesystem::u8path(text);
#endif
}
inline std::string text_of_path(const std::filesystem::path &path) {
  auto text = path.u8string();
  return std::string(text.begin(), text.end());
}
}
%}

namespace std { namespace filesystem { class path; } }
%proxy_adapt(std::string, quaff::path_of, quaff::text_of_path, std::filesystem::path)
%proxy_path(std::filesystem::path, const std::filesystem::path &, std::filesystem::path &&)
