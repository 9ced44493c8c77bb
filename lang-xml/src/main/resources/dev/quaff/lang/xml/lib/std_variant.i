/* std::variant, by name alone. */
namespace std {
template <class... T> class variant {};
}
