/** Edits to the code that interface files supply, which Quaff passes on without parsing it. */
package dev.quaff.ir.text;
