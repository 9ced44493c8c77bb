// flags: -python -c++
// Only a class that asks for a director itself, and hides its constructors, gets a warning.
%module(directors="1") m
%nodefault;
%feature("director") Listener;
%feature("director") Sealed;
struct Listener { Listener(); virtual ~Listener(); };
class Inherits : public Listener { Inherits(); };
class Sealed { Sealed(); public: virtual ~Sealed(); };
