/**
 * The Perl language module. It writes a wrapper, which installs flat functions and variables in a
 * low-level package, and a {@code .pm} that arranges them into the module and its proxy classes.
 */
package dev.quaff.lang.perl5;
