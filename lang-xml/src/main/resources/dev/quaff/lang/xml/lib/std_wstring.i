/* std::wstring, by name alone. */
namespace std {
class wstring;
}
