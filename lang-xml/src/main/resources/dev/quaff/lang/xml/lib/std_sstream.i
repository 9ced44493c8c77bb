/* std::sstream, by name alone. */
namespace std {
class istringstream; class ostringstream; class stringstream;
}
