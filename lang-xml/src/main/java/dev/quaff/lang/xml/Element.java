package dev.quaff.lang.xml;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A node of the document: its attributes, the lists among them, and the nodes inside it. */
final class Element {
  final String tag;
  final Map<String, String> attributes = new LinkedHashMap<>();
  final Map<String, List<Element>> lists = new LinkedHashMap<>();
  final List<Element> children = new ArrayList<>();

  Element(String tag) {
    this.tag = tag;
  }

  Element with(String name, String value) {
    attributes.put(name, value);
    return this;
  }

  /** Sets an attribute unless its value is empty. */
  Element withAny(String name, String value) {
    return value.isEmpty() ? this : with(name, value);
  }

  Element flag(String name, boolean isSet) {
    return isSet ? with(name, "1") : this;
  }

  Element list(String name, List<Element> items) {
    if (!items.isEmpty()) {
      lists.put(name, items);
    }
    return this;
  }

  Element containing(List<Element> nodes) {
    children.addAll(nodes);
    return this;
  }
}
