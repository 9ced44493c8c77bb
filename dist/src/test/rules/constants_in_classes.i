// flags: -python -c++
// A %constant in a class is also one of the module, unless something else there has its name.
%nodefault;
struct Box { %constant int INSIDE = 1; };
%extend Box { %constant int EXTENDED = 2; %constant int area = 3; }
int area();
