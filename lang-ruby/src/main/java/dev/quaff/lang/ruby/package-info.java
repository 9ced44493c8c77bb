/** The Ruby language module: one C or C++ file, which is an extension. */
@NullMarked
package dev.quaff.lang.ruby;

import org.jspecify.annotations.NullMarked;
