/* std::span, by name alone. */
namespace std {
template <class T, size_t Extent = size_t(-1)> class span {};
}
