/* std::function, by name alone. */
namespace std {
template <class... T> class function {};
}
