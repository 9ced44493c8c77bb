/**
 * What is to be wrapped, finished: named for the target, with features attached and overloads
 * grouped.
 */
package dev.quaff.ir.model;
