/* Shared pointers. An object of a %shared_ptr class holds one, to the non-const class. */
namespace quaff {

template <template <class> class Pointer, class T> int load_shared(lua_State *L, int index, Held<Pointer<T>> &out, swig_type_info *type) {
  typedef Pointer<typename std::remove_cv<T>::type> Holder;
  void *address = nullptr;
  int own = 0;
  int result = SWIG_ConvertPtrAndOwn(L, index, &address, type, 0, &own);
  Holder *holder = static_cast<Holder *>(address);
  std::unique_ptr<Holder> converted(own & SWIG_CAST_NEW_MEMORY ? holder : nullptr);
  const QuaffLink *link = holder ? Quaff_ToObject(L, index)->link : nullptr;
  if (link && link->overridable) {
    /* The overriders are in the Lua object, so that must last as long as this pointer. So must the
       C++ object, even if the interpreter closes. */
    lua_pushvalue(L, index);
    struct Life {
      Life(lua_State *L, const Holder &object) : lua(L), object(object) {}
      Reference lua;
      Holder object;
    };
    out.emplace(Pointer<Life>(new Life(L, *holder)), holder->get());
  } else {
    hold_shared(out, holder, converted != nullptr);
  }
  return result;
}

template <template <class> class Pointer, class T> void push_shared(lua_State *L, const Pointer<T> &pointer, swig_type_info *type) {
  typedef typename std::remove_cv<T>::type Plain;
#ifdef SWIG_DIRECTORS
  if (push_lua_half(L, pointer.get(), 0)) return;
#endif
  SWIG_NewPointerObj(L, pointer ? new Pointer<Plain>(pointer, const_cast<Plain *>(pointer.get())) : nullptr, type, SWIG_POINTER_OWN);
}

namespace {
template <template <class> class Pointer, class T> struct ConvertShared {
  static int load(Source from, Held<Pointer<T>> &out) { return load_shared(from.L, from.index, out, Described<Pointer<Plain<T>>>::type); }
  static void push(lua_State *L, const Pointer<T> &pointer, bool) { push_shared(L, pointer, Described<Pointer<Plain<T>>>::type); }
};
} // namespace

} // namespace quaff
