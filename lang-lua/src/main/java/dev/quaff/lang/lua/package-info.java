/**
 * The Lua module: one C or C++ file, in which each wrapper is a {@code lua_CFunction}. The runtime
 * builds the module's tables and metatables from the lists that are written here.
 */
package dev.quaff.lang.lua;
