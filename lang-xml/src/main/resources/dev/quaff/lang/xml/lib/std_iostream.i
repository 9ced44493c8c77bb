/* std::iostream, by name alone. */
namespace std {
class istream; class ostream; class iostream;
}
