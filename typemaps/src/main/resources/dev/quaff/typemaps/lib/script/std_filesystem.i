/* std::filesystem::path, as the language's path if it has one, and otherwise as a string. */
%include <natural.swg>
%quaff_natural_kind(filesystem, "quaff_convert")
namespace std { namespace filesystem { class path; } }
%quaff_natural(SWIG_TYPECHECK_STRING + 1, "quaff_filesystem", std::filesystem::path)
