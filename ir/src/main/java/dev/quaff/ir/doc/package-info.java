/** Documentation comments, as trees that each language renders. */
package dev.quaff.ir.doc;
