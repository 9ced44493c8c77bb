/** JMH benchmarks of the compiler's stages. */
package dev.quaff.benchmarks;
