/* std::filesystem, by name alone. */
namespace std {
namespace filesystem { class path; }
}
