/* %malloc, %calloc, %realloc, %free and %sizeof, or all by %allocators: for a type, under its name or the one that is given. */
%include <sizes.swg>

#define %quaff_named(MACRO, TYPE, NAME, ...) MACRO(TYPE, NAME)
#define %malloc(TYPE, ...) %quaff_named(%quaff_malloc, TYPE __VA_OPT__(, __VA_ARGS__), TYPE)
#define %calloc(TYPE, ...) %quaff_named(%quaff_calloc, TYPE __VA_OPT__(, __VA_ARGS__), TYPE)
#define %realloc(TYPE, ...) %quaff_named(%quaff_realloc, TYPE __VA_OPT__(, __VA_ARGS__), TYPE)
#define %free(TYPE, ...) %quaff_named(%quaff_free, TYPE __VA_OPT__(, __VA_ARGS__), TYPE)
#define %sizeof(TYPE, ...) %quaff_named(%quaff_sizeof, TYPE __VA_OPT__(, __VA_ARGS__), TYPE)
#define %allocators(...) %malloc(__VA_ARGS__) %calloc(__VA_ARGS__) %realloc(__VA_ARGS__) %free(__VA_ARGS__) %sizeof(__VA_ARGS__)

/* The size of a type, where that of void is 1. */
%define %quaff_size(TYPE)
#if #TYPE == "void"
1
#else
sizeof(TYPE)
#endif
%enddef

/* Where a default changes a function's signature, malloc_void has none. */
%define %quaff_declare_malloc(SIZE, TYPE, NAME)
#if #TYPE == "void" && defined(%quaff_void_needs_size)
TYPE *malloc_##NAME(SIZE nbytes);
#else
TYPE *malloc_##NAME(SIZE nbytes = %quaff_size(TYPE));
#endif
%enddef
#define %quaff_declare_calloc(SIZE, TYPE, NAME) TYPE *calloc_##NAME(SIZE nobj = 1, SIZE sz = %quaff_size(TYPE));
#define %quaff_declare_realloc(SIZE, TYPE, NAME) TYPE *realloc_##NAME(TYPE *ptr, SIZE nitems);

%define %quaff_malloc(TYPE, NAME)
%insert("extensions") { SWIGINTERN TYPE *malloc_##NAME(size_t nbytes) { return (TYPE *)malloc(nbytes); } }
%feature("compactdefaultargs") malloc_##NAME;
%quaff_may_coincide(malloc_##NAME)
%quaff_allocation_sizes(%quaff_declare_malloc, TYPE, NAME)
%enddef

%define %quaff_calloc(TYPE, NAME)
%insert("extensions") { SWIGINTERN TYPE *calloc_##NAME(size_t nobj, size_t sz) { return (TYPE *)calloc(nobj, sz); } }
%feature("compactdefaultargs") calloc_##NAME;
%quaff_may_coincide(calloc_##NAME)
%quaff_allocation_sizes(%quaff_declare_calloc, TYPE, NAME)
%enddef

%define %quaff_realloc(TYPE, NAME)
%insert("extensions") { SWIGINTERN TYPE *realloc_##NAME(TYPE *ptr, size_t nitems) { return (TYPE *)realloc((void *)ptr, nitems * %quaff_size(TYPE)); } }
%quaff_may_coincide(realloc_##NAME)
%quaff_allocation_sizes(%quaff_declare_realloc, TYPE, NAME)
%enddef

%define %quaff_free(TYPE, NAME)
%insert("extensions") { SWIGINTERN void free_##NAME(TYPE *ptr) { free((void *)ptr); } }
void free_##NAME(TYPE *ptr);
%enddef

%define %quaff_sizeof(TYPE, NAME)
%constant %quaff_sizeof_type sizeof_##NAME = %quaff_size(TYPE);
%enddef
