package dev.quaff.ir;

/**
 * What the passes need to know of the input language and of the target.
 *
 * @param cplusplus whether the input is C++ rather than C
 * @param nestedClasses whether the target has nested classes
 * @param keywordArguments whether the target honours the {@code kwargs} feature
 */
public record Dialect(boolean cplusplus, boolean nestedClasses, boolean keywordArguments) {}
