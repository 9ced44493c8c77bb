/* std::multiset, by name alone. */
namespace std {
template <class Key, class... Rest> class multiset {};
}
