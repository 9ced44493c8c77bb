/** The Maven plugin. */
package dev.quaff.maven;
