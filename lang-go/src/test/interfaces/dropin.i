/* What interfaces and callers that were written for SWIG rely on. */
%module(directors="1") dropin
%include <attribute.i>
%include <carrays.i>
%include <std_string.i>
%insert(go_header) %{
import "strconv"

// Digits uses a package that the header imports.
func Digits(number int) string {
	return strconv.Itoa(number)
}
%}

#define MASK 0xFF000000
%array_functions(double, samples);

%include <typemaps.i>
%apply char *INOUT { char *letter };
%feature("compactdefaultargs") scaled;
%typemap(default) int level "$1 = 7;"
%warnfilter(516) Cell::at;
%warnfilter(890) NewWidget;

/* A user's typemap gets addresses with their types. */
%typemap(in) Point *typed "$1 = $input;"
%typemap(out) Point *origin "$result = $1;"
%typemap(argout) char **word "$input->n = (intgo)strlen(*$1);"
%typemap(gotype) int *filled "*[]byte"
%typemap(in) int *filled (int size) "size = (int)$input->len;\n$1 = &size;"
%typemap(gotype) Count "int32"
%typemap(out) Count "$result = $1;"
%typemap(in) const char *copied "$1 = strcpy((char *)Swig_malloc(4), \"abc\");"
%typemap(freearg) const char *copied "Swig_free($1);"

/* The library's own typemaps find the address in a slice or a number. */
%typemap(gotype) const unsigned char *data "[]byte"
%typemap(gotype) Point *numbered "uint64"
%typemap(gotype) Blob "[]byte"
%typemap(gotype) Widget * "uintptr"
%apply (size_t LENGTH, const char *STRING) { (size_t size, const char *text) };
%apply (const void *BYTES, size_t LENGTH) { (const void *bytes, size_t size) };

%attributeval(Shape, Point, centre, getCentre, setCentre);
%attribute2(Shape, Point, corner, getCorner);

%feature("director") net::Listener;
%rename(rawListener) net::Listener;

%{
#include "../foreign.h"
typedef int32_t Count;
struct Blob { int size; };
%}
%import "foreign.h"

%inline %{
struct Point { int x = 0; };
inline double scaled(double value, double factor = 2, const char *unit = "m") { return value * factor + (double)strlen(unit); }
inline int depth(int level) { return level; }
extern "C" inline long offset(long base, long step = 5) { return base + step; }

struct Cell {
  int value = 3;
  short &at(long) { static short held = 9; return held; }
  const short &at(long) const { static short held = 8; return held; }
  static int made() { return 6; }
  static const int LIMIT = 12;
};
struct CellPointer {
  Cell *operator->() { static Cell cell; return &cell; }
};

struct Widget {};
struct NewWidget {};

inline int x_of(Point *typed) { return typed->x; }
inline Point *origin() { static Point point; return &point; }
inline Point *numbered() { return origin(); }
inline void name(char **word) { static char held[] = "four"; *word = held; }
inline int size_of(int *filled) { return *filled; }
inline Count *counter() { static Count count = 5; return &count; }
inline size_t length(const char *copied) { return strlen(copied); }
inline int second(const unsigned char *data) { return data[1]; }
inline void next(char *letter) { ++*letter; }
inline size_t consume(std::string &&text) { return text.size(); }
inline Blob empty() { return Blob(); }
inline size_t measure(size_t size, const char *text) { return size + strlen(text); }
inline int last(const void *bytes, size_t size) { return ((const char *)bytes)[size - 1]; }

class Shape {
  Point point;

public:
  Point getCentre() const { return point; }
  void setCentre(const Point &other) { point = other; }
  Point &getCorner() { return point; }
};

template <class T> struct Box {
  T get() const { return 7; }
};
inline int unbox(const Box<int> &box) { return box.get(); }

struct Native : Foreign {};

namespace net {
struct Listener {
  enum Kind { QUIET, LOUD };
  Listener() {}
  virtual ~Listener() {}
  virtual int heard(int count = 1) { return count; }
  int tell(Kind kind) { return heard(kind); }
};
}
%}

%template(IntBox) Box<int>;
%template(WholeBox) Box<int>;
