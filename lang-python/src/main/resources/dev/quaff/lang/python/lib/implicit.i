/* %implicit(Class, ...): the older way to let a class's constructors convert arguments. */
#define %implicit(TYPE, SOURCES...) %implicitconv TYPE;
