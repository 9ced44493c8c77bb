/* %shared_ptr(Class): a constructor, a result by value and a shared pointer each give Go one share of
   the object, and Delete gives one up. Use it before the class is declared, for all of a hierarchy. */
%include <shared_ptr_names.swg>

%fragment("quaff_shares", "runtime") %{
namespace quaff {
/* Keeps a share for Go, and gives the address. Any kind of shared pointer to void can own any object. */
template <class Void, class Shared> AnyAddress give(const Shared &pointer) {
  void *address = const_cast<void *>(static_cast<const void *>(pointer.get()));
  if (address) {
    Shares::Share share = {sizeof *pointer, std::make_shared<Void>(pointer, address)};
    std::lock_guard<std::mutex> guard(Shares::all().lock);
    Shares::all().held.emplace(whole(pointer.get()), share);
  }
  return QUAFF_TO_HANDLE(address);
}

/* A shared pointer to an object. If Go has no share of it, the pointer does not own it. */
template <class Void, class Shared> Shared share_of(void *address) {
  typedef typename Shared::element_type Element;
  Element *object = static_cast<Element *>(address);
  if (!object) return Shared();
  Shares &shares = Shares::all();
  std::lock_guard<std::mutex> guard(shares.lock);
  auto found = shares.find(whole(object));
  return found == shares.held.end() ? Shared(object, [](Element *) {}) : Shared(*static_cast<Void *>(found->second.pointer.get()), object);
}
}
%}

%define %go_shared_pointer(VOID, CLASS, POINTER...)
%naturalvar POINTER;
%typemap(gotype) POINTER, POINTER &, POINTER &&, POINTER * CLASS
%typemap(in, fragment="quaff_shares") POINTER "$1 = quaff::share_of< VOID, POINTER >($input);"
%typemap(in, fragment="quaff_shares") POINTER & (POINTER temp), POINTER && (POINTER temp), POINTER * (POINTER temp) %{
  temp = quaff::share_of< VOID, POINTER >($input);
  $1 = &temp;
%}
%typemap(out, fragment="quaff_shares") POINTER "$result = quaff::give< VOID >($1);"
%typemap(out, fragment="quaff_shares") POINTER &, POINTER &&, POINTER * "if ($1) $result = quaff::give< VOID >(*$1);\nif ($owner) delete $1;"
%typemap(directorin) POINTER, POINTER &, POINTER && "$input = QUAFF_TO_HANDLE($1.get());"
%typemap(directorin) POINTER * "if ($1) $input = QUAFF_TO_HANDLE($1->get());"
%typemap(directorout, fragment="quaff_shares") POINTER "$result = quaff::share_of< VOID, POINTER >($input);"
%typemap(directorout, fragment="quaff_shares") POINTER &, POINTER * %{
  static thread_local POINTER quaff_kept;
  quaff_kept = quaff::share_of< VOID, POINTER >($input);
  $result = &quaff_kept;
%}
%template() POINTER;
%enddef

%define %go_shared(POINTER, TYPE...)
%feature("unref") TYPE "quaff::let_go($this);"
%typemap(out, fragment="quaff_shares") TYPE "$result = quaff::give< POINTER< void > >(POINTER< TYPE >(new $1_ltype(quaff::pass($1))));"
%typemap(out, fragment="quaff_shares") TYPE * %{
  $result = $owner && $1 ? quaff::give< POINTER< void > >(POINTER< TYPE >($1, [](TYPE *held) { quaff::destroy(held); })) : QUAFF_TO_HANDLE($1);
%}
%go_shared_pointer(POINTER< void >, %proxy_class_of(TYPE), POINTER< TYPE >)
%go_shared_pointer(POINTER< void >, %proxy_class_of(TYPE), POINTER< const TYPE >)
%enddef

#define %shared_ptr(TYPE...) %go_shared(SWIG_SHARED_PTR_QNAMESPACE::shared_ptr, TYPE)
