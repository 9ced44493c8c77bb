/** The C preprocessor with SWIG's additions. It works on tokens, so a macro's body is read once. */
package dev.quaff.frontend.preprocess;
