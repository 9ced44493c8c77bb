/* Text that is treated as a plain pointer, opaque types, and a class with a name that the runtime might use. */
%module(directors="1") pointers
%feature("director") Callback;
%apply SWIGTYPE * { char *bytes };
%inline %{
inline char *bytes() { static char held[] = "abc"; return held; }
inline char **no_names() { return nullptr; }
struct Left;
struct Right;
inline Right *right() { return nullptr; }
inline int side(Left *) { return 1; }
inline int side(Right *) { return 2; }
struct Callback {
  virtual ~Callback() {}
  virtual int run() { return 1; }
};
%}
