/**
 * The JavaCC grammar's support: its tokens, its lookahead, and the lowering of what it reads to the
 * IR.
 */
package dev.quaff.frontend.parse;
