namespace quaff {
namespace {
#ifndef QUAFF_KIND_OF
#define QUAFF_KIND_OF kind_of_value
SWIGINTERN Kind kind_of_value(QuaffHandle object) {
  if (SWIG_AsVal_long_SS_long(object, nullptr) == SWIG_OK) return Kind::integer;
  return SWIG_AsVal_double(object, nullptr) == SWIG_OK ? Kind::real : SWIG_AsVal_bool(object, nullptr) == SWIG_OK ? Kind::boolean : Kind::other;
}
#endif

template <> struct Convert<std::monostate> {
  static inline int load(QuaffHandle object, Held<std::monostate> &out) { return out.emplace(), Quaff_IsNull(object) ? SWIG_OK : SWIG_TypeError; }
  static inline QuaffHandle cast(std::monostate) { return Quaff_NewNull(); }
};

template <class... T> struct Convert<std::variant<T...>> {
  static int load(QuaffHandle object, Held<std::variant<T...>> &out) {
    Kind kind = QUAFF_KIND_OF(object);
    return load_alternative(out, kind, [object](auto &held) { return quaff::load(object, held); }, std::index_sequence_for<T...>());
  }
  static QuaffHandle cast(const std::variant<T...> &value) {
    return std::visit([](const auto &held) { return quaff::cast(held); }, value);
  }
  static QuaffHandle give(std::variant<T...> &value) {
    return std::visit([](auto &held) { return quaff::give(held); }, value);
  }
};
} // namespace
} // namespace quaff
