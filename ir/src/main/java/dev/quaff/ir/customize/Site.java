package dev.quaff.ir.customize;

import dev.quaff.ir.model.Declared;
import dev.quaff.ir.model.Features;
import dev.quaff.ir.model.Item;
import dev.quaff.ir.syntax.Access;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the declarations in one block inherit from the blocks around them.
 *
 * @param wrapped false inside anything that is ignored, private or imported
 * @param silenced the {@code %warnfilter} lists of the enclosing classes
 * @param earlier for an {@code %extend} that preceded its class, the features in force there
 * @param position a typemap position to use instead of the current one, or -1
 * @param isNamedExtension whether the block is an {@code %extend} that stands outside its class
 */
record Site(
    List<Draft> output,
    boolean wrapped,
    String silenced,
    Item.@Nullable Import importedFrom,
    @Nullable Features earlier,
    int position,
    boolean isNamedExtension) {
  static Site top() {
    return new Site(new ArrayList<>(), true, "", null, null, -1, false);
  }

  /** A site whose drafts are only collected, and raise no warnings of their own. */
  static Site unwrapped(String silenced, Item.@Nullable Import importedFrom) {
    return new Site(new ArrayList<>(), false, silenced, importedFrom, null, -1, false);
  }

  Site at(int otherPosition) {
    return new Site(
        output, wrapped, silenced, importedFrom, earlier, otherPosition, isNamedExtension);
  }

  Site inside(Declared outer, List<Draft> members) {
    boolean visible =
        !outer.isIgnored() && !outer.targetName().isEmpty() && outer.access() == Access.PUBLIC;
    return new Site(
        members, wrapped && visible, outer.silenced(), importedFrom, earlier, position, false);
  }

  Site extending(@Nullable Features features, int otherPosition) {
    return new Site(output, wrapped, silenced, importedFrom, features, otherPosition, true);
  }

  void add(Item item) {
    output.add(new Draft.Ready(item));
  }
}
