/* The types in which carrays.i and cmalloc.i take sizes. Where SWIG takes an int, an overload takes the wider size_t. */
#define %quaff_allocation_sizes(MACRO, ...) MACRO(int, __VA_ARGS__) MACRO(size_t, __VA_ARGS__)
#if QUAFF_SWIG_RELEASE >= 0x040200
#define %quaff_array_sizes(MACRO, ...) MACRO(size_t, __VA_ARGS__)
#else
#define %quaff_array_sizes %quaff_allocation_sizes
#endif
#define %quaff_sizeof_type int
