/**
 * What the languages share whose wrappers check types at run time: the choice among overloads, the
 * table of type descriptors, and directors. Their typemaps are in the library folder {@code
 * script}.
 */
package dev.quaff.spi.script;
