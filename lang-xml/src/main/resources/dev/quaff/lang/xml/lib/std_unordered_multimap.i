/* std::unordered_multimap, by name alone. */
namespace std {
template <class Key, class T, class... Rest> class unordered_multimap {};
}
