package dev.quaff.lang.csharp;

import dev.quaff.ir.expr.Literals;
import dev.quaff.spi.flat.CallingConvention;
import dev.quaff.spi.proxy.Binding;
import dev.quaff.spi.proxy.ProxyContext;
import dev.quaff.spi.proxy.ProxyLanguage.Unit;
import dev.quaff.spi.proxy.ProxyMember;
import dev.quaff.spi.proxy.ProxyMember.TypeMember;
import dev.quaff.spi.proxy.ProxyModule;
import dev.quaff.spi.proxy.ProxyModule.Shell;
import dev.quaff.spi.proxy.ProxyText;
import dev.quaff.spi.proxy.Signature;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;

/** Prints the module class, and the bridge that imports the C functions. */
public final class ModulePrinter {
  /** The members of the bridge, for the template. */
  public record Bridge(
      String name,
      String library,
      CallingConvention convention,
      String register,
      List<Import> imports,
      List<String> casts,
      List<String> directors) {
    /** The name in C of a function with a flat name. */
    public String entry(String flat) {
      return convention.symbol(flat);
    }
  }

  /** A C function, for the template. */
  public record Import(String name, String attributes, String declaration) {}

  private final ProxyContext context;
  private final ProxyText text;
  private final MethodPrinter methods;
  private final TypePrinter types;
  private final CallingConvention convention;
  private final String library;

  ModulePrinter(
      ProxyContext context,
      MethodPrinter methods,
      TypePrinter types,
      CallingConvention convention,
      String library) {
    this.context = context;
    this.text = new ProxyText(context);
    this.methods = methods;
    this.types = types;
    this.convention = convention;
    this.library = library;
  }

  List<Unit> print(ProxyModule module) {
    List<Unit> units = new ArrayList<>();
    List<String> members = new ArrayList<>();
    for (ProxyMember member : module.members()) {
      if (member instanceof TypeMember type) {
        units.add(types.unit(type));
      } else {
        members.add(methods.print(member));
      }
    }
    units.add(unit(module.name(), module.shell(), members));
    String register = context.functions().claim("SWIGRegisterCallbacks_" + module.name());
    context
        .functions()
        .emit(
            context.render(
                "register",
                convention.head(
                    register, "void", List.of("Quaff_Raiser raiser", "Quaff_Server server"))));
    Bridge bridge =
        new Bridge(
            module.bridgeName(),
            Literals.quote(library),
            convention,
            register,
            module.bindings().stream().map(ModulePrinter::imported).toList(),
            module.casts(),
            module.directorNames());
    units.add(
        unit(
            module.bridgeName(),
            module.bridgeShell(),
            List.of(context.render("bridge_support", bridge), context.render("bridge", bridge))));
    return units;
  }

  private Unit unit(String name, Shell shell, List<String> members) {
    List<String> parts = new ArrayList<>(List.of(shell.code()));
    parts.addAll(members);
    return Unit.topLevel(
        name,
        shell.imports(),
        text.type(
            TypePrinter.head(shell.modifiers(), name, List.of(shell.base(), shell.interfaces())),
            parts));
  }

  private static Import imported(Binding binding) {
    Signature signature = binding.signature();
    StringJoiner parameters = new StringJoiner(", ", "(", ")");
    for (Signature.Argument argument : signature.arguments()) {
      String attributes =
          Objects.requireNonNullElse(argument.types().bridge().option("inattributes"), "");
      parameters.add(
          attributes + argument.types().bridgeType(false) + " " + argument.slot().variable());
    }
    return new Import(
        binding.name(),
        MethodPrinter.line(signature.result().bridge().option("outattributes")),
        signature.result().bridgeType(true) + " " + binding.name() + parameters);
  }
}
