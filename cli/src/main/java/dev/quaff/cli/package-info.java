/** The command line, and the pipeline that it drives. It knows no language by name. */
package dev.quaff.cli;
