/**
 * The Tcl module: one C or C++ file, in which each wrapper is a {@code Tcl_ObjCmdProc}. The runtime
 * makes the commands, the linked variables and the classes from the tables that are written here.
 */
package dev.quaff.lang.tcl;
