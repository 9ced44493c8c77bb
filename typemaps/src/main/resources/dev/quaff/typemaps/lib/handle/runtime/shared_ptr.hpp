/* Shared pointers. An object of a %shared_ptr class holds one, to the non-const class. */
namespace quaff {
namespace {

template <template <class> class Pointer, class T> struct ConvertShared {
  typedef Pointer<Plain<T>> Holder;

  static int load(QuaffHandle object, Held<Pointer<T>> &out) { return load(object, out, Described<Holder>::type); }
  static QuaffHandle cast(const Pointer<T> &pointer) { return cast(pointer, Described<Holder>::type); }

  static int load(QuaffHandle object, Held<Pointer<T>> &out, swig_type_info *type) {
    void *address = nullptr;
    int own = 0;
    int result = type ? SWIG_ConvertPtrAndOwn(object, &address, type, 0, &own) : SWIG_ERROR;
    Holder *holder = static_cast<Holder *>(address);
    std::unique_ptr<Holder> converted(own & SWIG_CAST_NEW_MEMORY ? holder : nullptr);
    QuaffInstance spare;
    if (holder && Quaff_InstanceOf(object, &spare)->link) {
      /* The overriders are in the other half, so that must last as long as this pointer. So must the C++ object,
         even if the interpreter ends. */
      typedef std::pair<Holder, Kept> Both;
      out.emplace(Pointer<Both>(new Both(*holder, Kept(object))), holder->get());
    } else {
      hold_shared(out, holder, converted != nullptr);
    }
    return result;
  }

  static QuaffHandle cast(const Pointer<T> &pointer, swig_type_info *type) {
#ifdef SWIG_DIRECTORS
    if (Swig::Director *director = linked_director(pointer.get())) return Quaff_NewAlias(director->swig_get_self());
#endif
    return pointer ? Quaff_FromCopy(new Holder(pointer, const_cast<Plain<T> *>(pointer.get())), type, release<Holder>) : Quaff_NewNull();
  }
};

} // namespace
} // namespace quaff
