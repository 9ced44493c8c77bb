/* std::string_view, by name alone. */
namespace std {
class string_view;
}
