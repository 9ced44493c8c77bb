/* What the directors of all scripting languages share. */
#include <map>

#define SWIG_DIRECTOR_CAST(object) quaff::director_of(object)

/* The inline namespace keeps these classes apart from those of a module that SWIG made, in the same process. */
namespace Swig {
inline namespace quaff_abi {
class Director;
}
} // namespace Swig

namespace quaff {

class ResultKeeper {
public:
  /* Keeps a result that C++ gets by pointer or reference, until the same method returns again. */
  template <class T> T *quaff_keep(const char *method, T value) const {
    std::shared_ptr<T> kept = std::make_shared<T>(std::move(value));
    quaff_results[method] = kept;
    return kept.get();
  }

protected:
  mutable std::map<const void *, std::shared_ptr<void>> quaff_results;
};

template <class T, class Director = Swig::Director, If<std::is_polymorphic<T>::value> = 0> Director *director_of(T *object) {
  return dynamic_cast<Director *>(const_cast<typename std::remove_cv<T>::type *>(object));
}
template <class T, If<!std::is_polymorphic<T>::value> = 0> Swig::Director *director_of(T *) { return nullptr; }

} // namespace quaff
