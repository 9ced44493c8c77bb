/* %shared_ptr(Class): every object of the class holds it by a shared pointer. Use it before the class
   is declared, and for all the classes of a hierarchy. */
%include <shared_ptr_names.swg>

%fragment("quaff_shared_ptr", "runtime", fragment="quaff_sharing") %contents "runtime/shared_ptr.hpp"

/* This follows all the user's header code, some of which declares the pointer's template. */
%fragment("quaff_shared_kind", "extensions", fragment="quaff_shared_ptr") {
namespace quaff {
namespace {
template <class T> struct Convert<SWIG_SHARED_PTR_QNAMESPACE::shared_ptr<T>> : ConvertShared<SWIG_SHARED_PTR_QNAMESPACE::shared_ptr, T> {};
}
}
}

#define %quaff_to_shared(input, held, descriptor, POINTER...) quaff::load_shared(L, input, held, descriptor)
#define %quaff_from_shared(value, descriptor, POINTER...) quaff::push_shared(L, value, descriptor)
%include <shared.swg>
