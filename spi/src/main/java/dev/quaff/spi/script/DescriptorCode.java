package dev.quaff.spi.script;

import dev.quaff.ir.syntax.Directive;
import dev.quaff.spi.Generation;
import dev.quaff.typemaps.output.TypeTable;
import java.util.Collection;
import java.util.List;

/**
 * The C text of a module's type descriptors.
 *
 * @param declarations names them, and belongs before the header section
 * @param definitions gives them and their casts, and belongs after the wrappers
 */
public record DescriptorCode(String declarations, String definitions) {
  /** What the templates print. The array is called {@code quaff_types_} and the name. */
  public record View(String name, TypeTable types) {}

  /** Call this once all code is expanded. The code is searched for descriptors by name. */
  public static DescriptorCode of(
      Generation generation, String name, List<Directive.TypeList> lists, Collection<String> code) {
    View view = new View(name, TypeTable.build(generation.typemaps(), lists, List.copyOf(code)));
    return new DescriptorCode(
        generation.renderer().render("type_declarations", view),
        generation.renderer().render("type_definitions", view));
  }
}
