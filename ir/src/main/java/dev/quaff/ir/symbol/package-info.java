/** Scopes, the symbols in them, and the tree of declarations whose names are resolved. */
package dev.quaff.ir.symbol;
