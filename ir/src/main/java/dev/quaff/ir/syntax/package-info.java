/** Declarations and directives as the front end lowers them: in source order, names unresolved. */
package dev.quaff.ir.syntax;
