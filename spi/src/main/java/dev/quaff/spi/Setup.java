package dev.quaff.spi;

import dev.quaff.ir.Dialect;
import java.util.List;
import java.util.Set;

/**
 * How a language wants its input read.
 *
 * @param macros the names to define as 1, such as {@code SWIGPYTHON}
 * @param prelude the library file to read before the user's, which holds the built-in typemaps
 * @param features the features to turn on for everything
 * @param abilities what the language can express
 */
public record Setup(
    List<String> macros, String prelude, List<String> features, Set<Dialect.Ability> abilities) {}
