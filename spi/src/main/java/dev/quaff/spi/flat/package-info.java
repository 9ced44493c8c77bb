/**
 * The flat C layer, for languages that call plain C functions: one exported function for each call,
 * casts between classes, director classes, and the file that holds them. Its typemaps are in the
 * library's {@code proxy} folder, and the macros that it needs are listed in {@code
 * runtime/flat.h}.
 */
package dev.quaff.spi.flat;
