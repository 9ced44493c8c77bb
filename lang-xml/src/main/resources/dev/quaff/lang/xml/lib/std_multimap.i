/* std::multimap, by name alone. */
namespace std {
template <class Key, class T, class... Rest> class multimap {};
}
