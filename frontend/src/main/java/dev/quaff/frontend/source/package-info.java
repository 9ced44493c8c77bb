/** Finds input files and decodes them. */
package dev.quaff.frontend.source;
