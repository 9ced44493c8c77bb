/* %shared_ptr(Class) for std::shared_ptr. */
#ifndef SWIG_SHARED_PTR_NAMESPACE
#define SWIG_SHARED_PTR_NAMESPACE std
#endif
%include <boost_shared_ptr.i>
