/* std::unordered_multiset, by name alone. */
namespace std {
template <class Key, class... Rest> class unordered_multiset {};
}
