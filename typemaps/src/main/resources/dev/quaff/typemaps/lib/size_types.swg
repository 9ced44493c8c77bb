/* The types in which carrays.i and cmalloc.i take sizes. A language that shows parameter types has its own copy of this file.
   %quaff_array_sizes and %quaff_allocation_sizes expand MACRO(type, arguments...) for each of them. */
#define %quaff_array_sizes(MACRO, ...) MACRO(size_t, __VA_ARGS__)
#define %quaff_allocation_sizes(MACRO, ...) MACRO(size_t, __VA_ARGS__)
#define %quaff_sizeof_type size_t
