package dev.quaff.ir.model;

import dev.quaff.ir.type.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An enumeration. The type is null, and the target name empty, if it has no name. */
public record EnumModel(
    Declared declared, @Nullable Type type, boolean scoped, List<Constant> enumerators)
    implements Item.Named {}
