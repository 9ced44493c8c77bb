/**
 * For {@code -auto}: leaves out the drafts whose wrappers would not compile, link or be safe to
 * call.
 */
package dev.quaff.ir.select;
