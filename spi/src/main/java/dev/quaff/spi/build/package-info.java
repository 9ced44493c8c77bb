/** What a language needs for {@code -build}: finding programs, and running them. */
package dev.quaff.spi.build;
