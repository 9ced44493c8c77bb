/* std::optional, by name alone. */
namespace std {
template <class T> class optional {};
}
