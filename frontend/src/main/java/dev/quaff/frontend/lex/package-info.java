/** Splits text into preprocessing tokens. */
package dev.quaff.frontend.lex;
