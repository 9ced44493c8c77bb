/**
 * The second pass: follows the directives in order, and gives each declaration its target name and
 * its features.
 */
package dev.quaff.ir.customize;
