package dev.quaff.lang.java;

import dev.quaff.spi.proxy.Binding;
import dev.quaff.spi.proxy.ProxyContext;
import dev.quaff.spi.proxy.ProxyLanguage.Unit;
import dev.quaff.spi.proxy.ProxyMember;
import dev.quaff.spi.proxy.ProxyMember.NamedValue;
import dev.quaff.spi.proxy.ProxyMember.TypeMember;
import dev.quaff.spi.proxy.ProxyModule;
import dev.quaff.spi.proxy.ProxyModule.Shell;
import dev.quaff.spi.proxy.ProxyText;
import dev.quaff.spi.proxy.Signature;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/**
 * Prints the module class, its interface of constants, and the bridge that declares the native
 * methods.
 */
public final class ModulePrinter {
  /** The members of the bridge, for the template. */
  public record Bridge(
      List<String> natives,
      List<String> casts,
      List<String> directors,
      List<DirectorPrinter.Upcall> hosted) {}

  private final ProxyContext context;
  private final ProxyText text;
  private final MethodPrinter methods;
  private final TypePrinter types;
  private final DirectorPrinter directors;
  private final GuardArguments guards;

  ModulePrinter(
      ProxyContext context,
      MethodPrinter methods,
      TypePrinter types,
      DirectorPrinter directors,
      GuardArguments guards) {
    this.context = context;
    this.text = new ProxyText(context);
    this.methods = methods;
    this.types = types;
    this.directors = directors;
    this.guards = guards;
  }

  List<Unit> print(ProxyModule module) {
    List<Unit> units = new ArrayList<>();
    List<String> functions = new ArrayList<>();
    List<String> constants = new ArrayList<>();
    for (ProxyMember member : module.members()) {
      if (member instanceof TypeMember type) {
        units.add(types.unit(type));
      } else {
        (member instanceof NamedValue ? constants : functions).add(methods.print(member));
      }
    }
    String face = constants.isEmpty() ? "" : module.name() + "Constants";
    if (!constants.isEmpty()) {
      units.add(
          Unit.topLevel(
              face,
              module.shell().imports(),
              text.type(
                  context.pragma("constantsmodifiers") + " " + face,
                  List.of(String.join("\n", constants)))));
    }
    units.add(unit(module.name(), module.shell(), face, functions));
    Bridge bridge =
        new Bridge(
            module.bindings().stream().map(this::declaration).toList(),
            module.casts(),
            module.directorNames(),
            module.classes().stream().flatMap(type -> directors.hosted(type).stream()).toList());
    units.add(
        unit(
            module.bridgeName(),
            module.bridgeShell(),
            "",
            List.of(context.render("bridge", bridge))));
    return units;
  }

  private Unit unit(String name, Shell shell, String face, List<String> members) {
    List<String> parts = new ArrayList<>(List.of(shell.code()));
    parts.addAll(members);
    return Unit.topLevel(
        name,
        shell.imports(),
        text.type(
            TypePrinter.head(
                shell.modifiers(), name, shell.base(), List.of(face, shell.interfaces())),
            parts));
  }

  private String declaration(Binding binding) {
    Signature signature = binding.signature();
    StringJoiner parameters = new StringJoiner(", ", "(", ")");
    for (Signature.Argument argument : signature.arguments()) {
      parameters.add(argument.types().bridgeType(false) + " " + argument.slot().variable());
      if (guards.isNeeded(signature, argument)) {
        parameters.add("java.lang.Object " + argument.slot().variable() + "_");
      }
    }
    return signature.result().bridgeType(true)
        + " "
        + binding.name()
        + parameters
        + new ThrowsClause(binding).text();
  }
}
