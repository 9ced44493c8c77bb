/** Expands typemap code: its locals, its special variables, and its special variable macros. */
package dev.quaff.typemaps.expand;
