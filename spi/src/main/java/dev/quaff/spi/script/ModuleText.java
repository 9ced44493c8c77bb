package dev.quaff.spi.script;

import dev.quaff.ir.expr.Literals;
import dev.quaff.spi.Generation;
import dev.quaff.typemaps.output.Sections;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * What every scripting language's C file is put together from. The defines are without {@code
 * #define}, and the language may add to them. The directors' declarations may be empty.
 */
public record ModuleText(
    List<String> defines, Map<String, String> sections, DescriptorCode types, String directors) {

  /**
   * Ends the sections, once all items are wrapped. {@code otherCode} is what the file has outside
   * them that may name a descriptor.
   */
  public static ModuleText finish(
      Generation generation,
      String identifier,
      Instructions instructions,
      ScriptDirectors directors,
      List<String> otherCode) {
    Sections sections = generation.typemaps().sections();
    sections.add(Sections.INIT, new ContainerTypes(generation).statements());
    Map<String, String> texts = sections.standardTexts();
    List<String> code = new ArrayList<>(texts.values());
    code.addAll(otherCode);
    List<String> defines = new ArrayList<>();
    defines.add("QUAFF 1");
    defines.add("SWIG_VERSION " + generation.module().dialect().release().hex());
    defines.add("SWIG_name " + Literals.quote(generation.module().name()));
    defines.add("QUAFF_TYPES quaff_types_" + identifier);
    if (directors.isEnabled()) {
      defines.add("SWIG_DIRECTORS");
    }
    return new ModuleText(
        defines,
        texts,
        DescriptorCode.of(generation, identifier, instructions.typeLists(), code),
        directors.isEnabled() ? directors.header() : "");
  }
}
