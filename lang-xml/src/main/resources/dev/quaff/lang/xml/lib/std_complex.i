/* std::complex, by name alone. */
namespace std {
template <class T> class complex {};
}
