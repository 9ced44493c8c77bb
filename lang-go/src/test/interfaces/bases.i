%module bases
%include <std_string.i>
%define %shared_classes
struct Named {
  virtual ~Named() {}
  std::string name = "nobody";
};
struct Sized {
  virtual ~Sized() {}
  virtual int size() const { return 1; }
};
%enddef
%inline { %shared_classes }
%inline %{
inline int size_of(const Sized &sized, int times = 1) { return times * sized.size(); }
%}
