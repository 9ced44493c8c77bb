/** Finds Doxygen comments, and parses them. */
package dev.quaff.frontend.doxygen;
