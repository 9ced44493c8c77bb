/**
 * Generates, compiles and runs a binding from a test. It depends on no test framework, and on no
 * language.
 */
package dev.quaff.testkit;
