/**
 * What builds up as wrappers are planned: the sections of the C file, fragments and type
 * descriptors.
 */
package dev.quaff.typemaps.output;
