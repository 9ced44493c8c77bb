package dev.quaff.typemaps.plan;

import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;

/**
 * How a language's wrappers name things.
 *
 * @param input the expression for {@code $input}, by the argument's position
 * @param variables other special variables, such as {@code result} and {@code owner}
 * @param aroundCall wraps the bare call, as releasing an interpreter's lock does
 */
public record Conventions(
    IntFunction<String> input, Map<String, String> variables, UnaryOperator<String> aroundCall) {}
