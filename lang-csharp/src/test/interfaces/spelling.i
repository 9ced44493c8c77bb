/* Features that spell the C#. */
%module spelling
%csmethodmodifiers Derived::value "public sealed override";
%csmethodmodifiers Base::hidden "";
%csconst(1);
%csconstvalue("1") START;

/* A rule for all names must not reach the methods that the library's own C# calls. */
%rename("%(camelcase)s", %$isfunction, %$ismember) "";
%include <std_vector.i>
%template(Numbers) std::vector<int>;
%rename("%s", %$isfunction, %$ismember) "";

/* Only proxies have a Dispose method. */
%typemap(cscode) SWIGTYPE "public void Drop$csclassname() { Dispose(); }"
%typemap(csinterfaces) Dial "global::System.IDisposable\n#if FANCY\n, IFancy\n#endif\n"
%typemap(cscode) struct Dial "In C++ this is not the name of the class."
namespace tools {
%typemap(cscode) struct Gauge "public const int Marks = 12;"
}
%inline %{
namespace tools { struct Gauge {}; }
%}
%typemap(csvarin, excode="") int level %{$excode%}
%typemap(csvarout) int both "get { return $imcall; } private set { }"
%typemap(csvarin) int both ""
%typemap(cstype) Derived *Derived::twin "Derived"
/* These alone give a long all its bits. */
%typemap(imtype) long doubled, long wide "long"
%typemap(cstype) long doubled, long wide "long"
%typemap(csout) long doubled "=> $imcall;"
%rename(Count) count_wanted;
%warnfilter(314) lock;
%warnfilter(314) Dial::name;
%rename(Dial) Dial::name;

%inline %{
#define TOP_BIT 0x80000000
enum Tone { LOW, HIGH };
struct Dial {
  int level = 1, both = 2, name = 3;
  int lock() { return 4; }
};
inline long doubled(long wide) { return 2 * wide; }
inline int echo(int count_wanted) { return count_wanted; }
inline short *opaque() { return nullptr; }
#define RATIO 0.5f
enum { START = '\1' };
struct Base {
  virtual ~Base() {}
  virtual int value() { return 1; }
  virtual int hidden() { return 2; }
  virtual Base *twin() { return this; }
  static int count() { return 5; }
};
struct Derived : Base {
  int value() override { return 3; }
  Derived *twin() override { return this; }
};
class Handle {
  Derived held;

public:
  Derived *operator->() { return &held; }
};
%}
