/* Text that is treated as a plain pointer, and a class with a name that the runtime might use. */
%module(directors="1") pointers
%feature("director") Callback;
%apply SWIGTYPE * { char *bytes };
%inline %{
inline char *bytes() { static char held[] = "abc"; return held; }
inline char **no_names() { return nullptr; }
struct Callback {
  virtual ~Callback() {}
  virtual int run() { return 1; }
};
%}
