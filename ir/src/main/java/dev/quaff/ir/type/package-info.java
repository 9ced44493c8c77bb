/**
 * C and C++ types. A type keeps its spelling; typedefs are reduced on request, one step at a time.
 */
package dev.quaff.ir.type;
