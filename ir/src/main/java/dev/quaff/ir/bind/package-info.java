/**
 * The first pass: declares names, resolves them, and instantiates templates where {@code %template}
 * stands.
 */
package dev.quaff.ir.bind;
