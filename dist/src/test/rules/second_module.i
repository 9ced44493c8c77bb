// flags: -python -c++
// A second %module does not change the name, but it can turn directors on.
%module first
%module(directors="1") second
%feature("director");
class Listener { public: virtual ~Listener(); protected: virtual void heard(); };
