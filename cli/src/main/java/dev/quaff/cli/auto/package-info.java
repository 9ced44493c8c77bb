/**
 * {@code -auto}: what a binding needs where nobody has written an interface file. It asks the
 * platform for its macros and folders, and writes the directives that the header's signatures need.
 */
package dev.quaff.cli.auto;
