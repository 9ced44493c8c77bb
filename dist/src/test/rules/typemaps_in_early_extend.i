// flags: -java -c++
%nodefault;
// A %clear takes effect among the members of the extension, and not before them.
struct Bytes;
%typemap(in) (Bytes *data, Size *size) ""
%extend Stream { void write(Bytes *data, Size *size) {} %clear (Bytes *data, Size *size); }
struct Stream {};
