/** Plans: for each wrapper, in no particular language, its C locals and its steps in order. */
package dev.quaff.typemaps.plan;
