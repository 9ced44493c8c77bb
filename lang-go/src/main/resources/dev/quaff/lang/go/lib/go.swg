/* Read before any input for Go: the runtime, the built-in typemaps and Go's directives. */
%runtime "runtime/base.h"
#ifdef __cplusplus
%runtime "runtime/values.hpp"
#endif
%runtime "runtime/go.h"
%fragment("quaff_directors", "runtime") %contents "runtime/director.hpp"

/* Typemaps may ask for these, which are always there. */
%fragment("AllocateString", "runtime") ""
%fragment("CopyString", "runtime") ""

/* A wrapper's own code can leave by way of its cleanup. */
%wrapper %{
#ifndef QUAFF_EXCEPTIONS
#define _swig_gopanic(message) SWIG_exception_fail(SWIG_RuntimeError, message)
#endif
%}

/* What interfaces written for SWIG expect of the C runtime. */
%fragment("quaff_go_allocation", "runtime", provides="Swig_malloc, Swig_free") %contents "compat/allocation.h"
%fragment("quaff_go_makestring", "runtime", provides="_swig_makegostring") %{
#define _swig_makegostring Swig_AllocateString
%}

#if defined(QUAFF_GO_INT_32)
#define SWIGGO_INTGO_SIZE 32
#elif defined(QUAFF_GO_INT_64)
#define SWIGGO_INTGO_SIZE 64
#else
#define SWIGGO_INTGO_SIZE 0
#endif

%define %go_import(IMPORTS...) %insert(go_imports) %{IMPORTS%} %enddef
#define SWIGWARN_GO_NAME_CONFLICT 890
#define SWIGWARN_LANG_NATIVE_UNIMPL 507

/* A value needs only its Go type. How it crosses follows from that. */
%define %proxy_class_of(TYPE...) "$typemap(gotype, TYPE)" %enddef
#define %proxy_value(C, GO, PATTERN...) %typemap(gotype) PATTERN GO
#define %proxy_object(CLASS, GET, OWNS, KEEP, PATTERN...) %typemap(gotype) PATTERN CLASS
#define %proxy_input(...)
#define %proxy_lent(...)
#define %proxy_lent_over(...)

%include <proxy/flat.swg>
%runtime "runtime/addresses.h"
#ifdef __cplusplus
%runtime "runtime/go.hpp"
#endif
%include <go/values.swg>
%include <go/strings.swg>

%define %go_keyword(WORD)
%namewarn("314:'WORD' is a Go keyword, so it is wrapped as 'X##WORD'", rename="X%s") `WORD`;
%enddef
%foreach(%go_keyword, break, case, chan, const, continue, default, defer, else, fallthrough, for, func, go, goto, if, import,
         interface, package, range, return, select, struct, switch, type, var)

%insert(go_runtime) %{
// Swig_malloc allocates memory on C's heap.
func Swig_malloc(size int) uintptr {
	return uintptr(C.malloc(C.size_t(size)))
}

// Swig_free frees such memory.
func Swig_free(address uintptr) {
	C.free(*(*unsafe.Pointer)(unsafe.Pointer(&address)))
}
%}
