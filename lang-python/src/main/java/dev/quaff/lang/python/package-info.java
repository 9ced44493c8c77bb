/**
 * The Python language module: an extension module {@code _name}, and the ordinary classes of {@code
 * name.py} on top of it.
 */
package dev.quaff.lang.python;
