/** Reads source text, and gives the syntax that the IR's passes take. */
package dev.quaff.frontend;
