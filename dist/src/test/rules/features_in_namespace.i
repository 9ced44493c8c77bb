// flags: -python -c++
%nodefault;
// A feature that names nothing is for the members of its namespace alone.
namespace fixed {
%immutable;
int inside;
struct Nested { int member; };
}
int outside;
