/* Chooses which alternative of a std::variant a value of a scripting language becomes. */
#include <variant>

namespace quaff {

enum class Kind { other, boolean, integer, real };

template <class T>
constexpr Kind kind_of = std::is_same_v<T, bool> ? Kind::boolean : std::is_integral_v<T> ? Kind::integer : std::is_floating_point_v<T> ? Kind::real : Kind::other;

/* The first that is the same kind of number wins, then the first that fits exactly, then any that fits. */
template <class Variant, class Load, size_t... Index>
int load_alternative(Held<Variant> &out, Kind kind, Load load, std::index_sequence<Index...>) {
  int result = SWIG_TypeError;
  for (int round = 0; round < 3; ++round) {
    auto fits = [&](auto index) {
      typedef std::remove_cv_t<std::variant_alternative_t<index, Variant>> T;
      Held<T> held;
      if (round == 0 && (kind == Kind::other || kind_of<T> != kind)) return false;
      result = load(held);
      if (result < 0 || (round < 2 && (result & QUAFF_LOOSE))) return false;
      return out.emplace(std::in_place_index<index>, held.take()), true;
    };
    if ((fits(std::integral_constant<size_t, Index>()) || ...)) return result;
  }
  return SWIG_TypeError;
}

} // namespace quaff
