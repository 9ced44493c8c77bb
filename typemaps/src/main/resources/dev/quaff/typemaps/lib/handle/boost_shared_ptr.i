/* %shared_ptr(Class): every object of the class holds it by a shared pointer. Use it before the class
   is declared, and for all the classes of a hierarchy. */
%include <convertible.swg>
%include <shared_ptr_names.swg>

%fragment("quaff_shared_ptr", "runtime", fragment="quaff_sharing") %contents "runtime/shared_ptr.hpp"

/* This follows all the user's header code, some of which declares the pointer's template. */
%fragment("quaff_shared_kind", "extensions", fragment="quaff_shared_ptr") {
namespace quaff {
namespace {
template <class T> using SharedPointer = SWIG_SHARED_PTR_QNAMESPACE::shared_ptr<T>;
template <class T> struct Convert<SharedPointer<T>> : ConvertShared<SharedPointer, T> {};
}
}
}

#define %quaff_to_shared(input, held, descriptor, POINTER...) quaff::Convert< POINTER >::load(input, held, descriptor)
#define %quaff_from_shared(value, descriptor, POINTER...) quaff::Convert< POINTER >::cast(value, descriptor)
%include <shared.swg>
