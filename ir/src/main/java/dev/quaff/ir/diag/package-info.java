/** Source locations, and the errors and numbered warnings that point at them. */
package dev.quaff.ir.diag;
