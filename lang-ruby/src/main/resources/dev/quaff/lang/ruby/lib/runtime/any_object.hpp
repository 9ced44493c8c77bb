/* Any Ruby object as an element of a container, and Ruby's callables as C++ functors. */
#include <functional>

namespace swig {
inline namespace quaff_abi {

class GC_VALUE {
public:
  GC_VALUE(VALUE held = Qnil) : value(Quaff_Retain(held)) {}
  GC_VALUE(const GC_VALUE &other) : GC_VALUE(other.value) {}
  ~GC_VALUE() { Quaff_Release(value); }
  GC_VALUE &operator=(GC_VALUE other) { return std::swap(value, other.value), *this; }
  operator VALUE() const { return value; }

  template <class... Values> VALUE send(const char *name, Values... values) const {
    VALUE reply, arguments[] = {values..., Qnil}, failure = Quaff_Send(value, rb_intern(name), sizeof...(values), arguments, &reply);
    if (!NIL_P(failure)) QUAFF_THROW(quaff::ForeignError(failure, "a Ruby method has failed"));
    return reply;
  }

  VALUE inspect() const { return send("inspect"); }
  VALUE to_s() const { return send("to_s"); }
  bool operator==(const GC_VALUE &other) const { return RTEST(send("==", other.value)); }
  bool operator!=(const GC_VALUE &other) const { return !(*this == other); }
  bool operator>(const GC_VALUE &other) const { return other < *this; }
  bool operator<=(const GC_VALUE &other) const { return !(other < *this); }
  bool operator>=(const GC_VALUE &other) const { return !(*this < other); }

  /* What <=> cannot compare is ordered by its class, and then by its identity. */
  bool operator<(const GC_VALUE &other) const {
    VALUE order = send("<=>", other.value);
    if (FIXNUM_P(order)) return FIX2LONG(order) < 0;
    int classes = strcmp(kind(), other.kind());
    return classes ? classes < 0 : value < other.value && *this != other;
  }

private:
  const char *kind() const { return RTEST(rb_obj_is_kind_of(value, rb_cNumeric)) ? "Numeric" : rb_obj_classname(value); }
  VALUE value;
};

typedef GC_VALUE LANGUAGE_OBJ;

} // namespace quaff_abi
} // namespace swig

namespace quaff {
namespace {
template <> struct Convert<swig::GC_VALUE> {
  static inline int load(VALUE object, Held<swig::GC_VALUE> &out) { return out.emplace(object), SWIG_OK; }
  static inline VALUE cast(const swig::GC_VALUE &held) { return held; }
};
} // namespace
} // namespace quaff

namespace std {
template <> struct hash<swig::GC_VALUE> {
  size_t operator()(const swig::GC_VALUE &key) const { return static_cast<size_t>(rb_hash(key.send("hash"))); }
};
} // namespace std

namespace swig {
inline namespace quaff_abi {

/* Without a callable, it compares by operator<. */
template <class Unused = GC_VALUE> struct BinaryPredicate : GC_VALUE {
  using GC_VALUE::GC_VALUE;
  template <class T> bool operator()(const T &left, const T &right) const {
    return NIL_P(static_cast<VALUE>(*this)) ? left < right : RTEST(send("call", quaff::cast(left), quaff::cast(right)));
  }
};

template <class Unused = GC_VALUE> struct UnaryPredicate : GC_VALUE {
  using GC_VALUE::GC_VALUE;
  template <class T> bool operator()(const T &item) const { return RTEST(send("call", quaff::cast(item))); }
};

template <class Result = GC_VALUE> struct BinaryFunction : GC_VALUE {
  using GC_VALUE::GC_VALUE;
  template <class T> Result operator()(const T &left, const T &right) const { return as<Result>(send("call", quaff::cast(left), quaff::cast(right))); }
};

template <class Result = GC_VALUE> struct UnaryFunction : GC_VALUE {
  using GC_VALUE::GC_VALUE;
  template <class T> Result operator()(const T &item) const { return as<Result>(send("call", quaff::cast(item))); }
};

} // namespace quaff_abi
} // namespace swig
