/* Declares shared_ptr in the namespace that the interface has chosen, which is boost if it has not. */
#ifndef SWIG_SHARED_PTR_NAMESPACE
#define SWIG_SHARED_PTR_NAMESPACE boost
#endif
#ifdef SWIG_SHARED_PTR_SUBNAMESPACE
#define SWIG_SHARED_PTR_QNAMESPACE SWIG_SHARED_PTR_NAMESPACE::SWIG_SHARED_PTR_SUBNAMESPACE
#else
#define SWIG_SHARED_PTR_QNAMESPACE SWIG_SHARED_PTR_NAMESPACE
#endif

namespace SWIG_SHARED_PTR_QNAMESPACE {
template <class T> class shared_ptr {};
}

/* The spellings from before %shared_ptr and %intrusive_ptr. Bases are found without being named. */
#define SWIG_SHARED_PTR(PROXY, TYPE...) %shared_ptr(TYPE)
#define SWIG_SHARED_PTR_DERIVED(PROXY, BASE, TYPE...) %shared_ptr(TYPE)
#define SWIG_INTRUSIVE_PTR(PROXY, TYPE...) %intrusive_ptr(TYPE)
#define SWIG_INTRUSIVE_PTR_DERIVED(PROXY, BASE, TYPE...) %intrusive_ptr(TYPE)
#define SWIG_INTRUSIVE_PTR_NO_WRAP(PROXY, TYPE...) %intrusive_ptr_no_wrap(TYPE)
#define SWIG_INTRUSIVE_PTR_DERIVED_NO_WRAP(PROXY, BASE, TYPE...) %intrusive_ptr_no_wrap(TYPE)
