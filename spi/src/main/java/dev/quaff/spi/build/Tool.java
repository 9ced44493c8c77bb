package dev.quaff.spi.build;

import java.util.List;

/**
 * A program that a build needs.
 *
 * @param variable the environment variable that can name it, with flags after the name
 * @param names what it may be called on the path, the preferred name first
 * @param debianPackage what to install if it is missing
 */
public record Tool(String variable, List<String> names, String debianPackage) {
  /** The C compiler. */
  public static final Tool CC = new Tool("CC", List.of("cc", "gcc", "clang"), "gcc");

  /** The C++ compiler. */
  public static final Tool CXX = new Tool("CXX", List.of("c++", "g++", "clang++"), "g++");
}
