/* std::tuple, by name alone. */
namespace std {
template <class... T> class tuple {};
}
