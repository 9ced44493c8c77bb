package dev.quaff.typemaps.expand;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The local variables of one generated function. It hands out names that do not clash. */
public final class Locals {
  private final Map<String, String> declarations = new LinkedHashMap<>();

  /** Declares a local by a whole declaration, without the semicolon. A second one is dropped. */
  public void declare(String name, String declaration) {
    declarations.putIfAbsent(name, declaration);
  }

  /** Whether a name is taken. */
  public boolean has(String name) {
    return declarations.containsKey(name);
  }

  /** Keeps a name for something that the function declares by other means. */
  public void reserve(String name) {
    declarations.putIfAbsent(name, "");
  }

  /** The name itself if it is free, and otherwise a numbered form of it. */
  public String unique(String wanted) {
    String name = wanted;
    for (int number = 0; declarations.containsKey(name); number++) {
      name = wanted + "_" + number;
    }
    reserve(name);
    return name;
  }

  /** Declares a local whose name is reserved. */
  public void define(String name, String declaration) {
    declarations.put(name, declaration);
  }

  public List<String> declarations() {
    List<String> list = new ArrayList<>(declarations.values());
    list.removeIf(String::isEmpty);
    return list;
  }
}
