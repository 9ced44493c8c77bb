/**
 * The typed IR. Syntax is bound to symbols, customised by the directives, and assembled into the
 * model that languages read.
 */
package dev.quaff.ir;
