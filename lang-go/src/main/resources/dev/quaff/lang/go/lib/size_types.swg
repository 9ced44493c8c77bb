/* The types in which carrays.i and cmalloc.i take sizes. */
#if QUAFF_SWIG_RELEASE >= 0x040200
#define %quaff_array_sizes(MACRO, ...) MACRO(size_t, __VA_ARGS__)
#else
#define %quaff_array_sizes(MACRO, ...) MACRO(int, __VA_ARGS__)
#endif
#define %quaff_allocation_sizes(MACRO, ...) MACRO(int, __VA_ARGS__)
#define %quaff_sizeof_type int
#define %quaff_void_needs_size
