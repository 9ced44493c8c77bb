/**
 * The Java module: proxy classes over JNI. The shared proxy model decides what is wrapped, and the
 * printers here spell it in Java.
 */
package dev.quaff.lang.java;
