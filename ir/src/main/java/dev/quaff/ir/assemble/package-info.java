/**
 * The last pass: settles inheritance and special members, leaves out what is not wrapped, and
 * groups overloads.
 */
package dev.quaff.ir.assemble;
