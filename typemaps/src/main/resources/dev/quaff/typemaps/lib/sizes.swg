/* What carrays.i and cmalloc.i share. */
%include <size_types.swg>

/* After %apply int { size_t }, the overloads for the two types are one, and nothing is lost. */
#define %quaff_may_coincide(NAME) %warnfilter(516) NAME;
