/** The typemap table, and the manual's rules for finding the typemap of a parameter. */
package dev.quaff.typemaps.table;
