/**
 * What a language jar sees. Implement {@link dev.quaff.spi.LanguageModule}, and name the class in
 * {@code META-INF/services}.
 */
package dev.quaff.spi;
