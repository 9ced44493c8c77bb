package dev.quaff.spi;

import java.util.List;

/**
 * How a language wants its input read.
 *
 * @param macros the names to define as 1, such as {@code SWIGPYTHON}
 * @param prelude the library file to read before the user's, which holds the built-in typemaps
 * @param features the features to turn on for everything
 * @param nestedClasses whether the language has nested classes
 * @param keywordArguments whether the language honours the {@code kwargs} feature
 */
public record Setup(
    List<String> macros,
    String prelude,
    List<String> features,
    boolean nestedClasses,
    boolean keywordArguments) {}
