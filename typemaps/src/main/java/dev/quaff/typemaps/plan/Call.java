package dev.quaff.typemaps.plan;

import dev.quaff.ir.model.ClassModel;
import dev.quaff.ir.model.Declared;
import dev.quaff.ir.model.Features;
import dev.quaff.ir.model.Function;
import dev.quaff.ir.type.Parameter;
import dev.quaff.ir.type.Type;
import dev.quaff.ir.type.Typedefs;
import dev.quaff.typemaps.expand.Operand;
import dev.quaff.typemaps.expand.Typemaps;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The C side of one wrapper, whether it calls a function or reads or writes a variable.
 *
 * @param symbol the flat name, such as {@code Class_method}, which is {@code $symname}
 * @param parameters all of them; for a member, the first is the object
 * @param function null for a variable
 */
public record Call(
    Role role,
    Declared declared,
    String symbol,
    List<Parameter> parameters,
    boolean hasSelf,
    Type result,
    @Nullable Function function,
    @Nullable ClassModel owner,
    Action action) {
  /** What the wrapper is for. */
  public enum Role {
    FUNCTION,
    CONSTRUCTOR,
    DESTRUCTOR,
    GETTER,
    SETTER,
    /** The setter of a pointer, whose new target must outlive the caller's hold on it. */
    POINTER_SETTER
  }

  /** Writes the statements that do the work. */
  public interface Action {
    /**
     * Gives the statements.
     *
     * @param store makes the statement that keeps the value of an expression as the result
     */
    String write(Arguments arguments, UnaryOperator<String> store);
  }

  /** The converted arguments, as they are held and as they are passed. */
  public record Arguments(List<Operand> held, List<String> passed, Typemaps.Site site) {
    Arguments followedBy(List<String> more) {
      return new Arguments(held, Stream.concat(passed.stream(), more.stream()).toList(), site);
    }

    public String list(int from) {
      return String.join(", ", passed.subList(from, passed.size()));
    }
  }

  public Features features() {
    return declared.features();
  }

  /** The declaration's name as C++ code would write it: in full, unless an object is at hand. */
  String sourceName() {
    boolean needsObject = hasSelf || role == Role.CONSTRUCTOR;
    return needsObject ? declared.name().last().toString() : declared.name().toString();
  }

  Call doing(Action other) {
    return new Call(role, declared, symbol, parameters, hasSelf, result, function, owner, other);
  }

  /** The same call under another flat name. */
  public Call named(String other) {
    return new Call(role, declared, other, parameters, hasSelf, result, function, owner, action);
  }

  /** The parameters, each with the local that holds it. */
  public List<Operand> operands() {
    List<Operand> operands = new ArrayList<>(parameters.size());
    for (Parameter parameter : parameters) {
      operands.add(new Operand(parameter.type(), parameter.name(), "arg" + (operands.size() + 1)));
    }
    return operands;
  }

  /** Whether the caller gives up the object that a parameter points to. */
  public boolean disowns(int parameter) {
    return (parameter == 0 && destroysFirst())
        || (role == Role.POINTER_SETTER && parameter == parameters.size() - 1);
  }

  /** Searches for the typemaps of the {@link #operands} from one on. */
  public Typemaps.Search search(Typemaps typemaps, List<Operand> operands, int first) {
    List<Operand> rest = operands.subList(first, parameters.size());
    boolean isValue = (role == Role.SETTER || role == Role.POINTER_SETTER) && rest.size() == 1;
    return isValue ? typemaps.searchValue(rest.get(0), declared) : typemaps.search(rest, declared);
  }

  /** Whether the caller becomes the owner of the result. */
  public boolean ownsResult() {
    return role == Role.CONSTRUCTOR || features().isOn("new");
  }

  /** Whether the call destroys its first argument. */
  public boolean destroysFirst() {
    return role == Role.DESTRUCTOR || (role == Role.FUNCTION && features().isOn("del"));
  }

  /** Whether the result may point into the object, which must then outlive it. */
  public boolean resultBorrowsSelf() {
    Type shape = Typedefs.shape(result);
    if (!hasSelf || ownsResult() || destroysFirst() || features().isOff("keepalive")) {
      return false;
    }
    boolean indirect = shape instanceof Type.Pointer || shape instanceof Type.Array;
    return shape instanceof Type.Reference
        || (indirect && role == Role.GETTER)
        || (features().isOn("keepalive") && !Typedefs.isVoid(result));
  }
}
