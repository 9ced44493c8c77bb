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
