/** Expressions, kept as runs of tokens and evaluated only where a constant is needed. */
package dev.quaff.ir.expr;
