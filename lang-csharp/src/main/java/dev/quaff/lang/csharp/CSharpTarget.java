package dev.quaff.lang.csharp;

import dev.quaff.ir.model.Function;
import dev.quaff.ir.model.TypeName;
import dev.quaff.spi.Generation;
import dev.quaff.spi.flat.CallingConvention;
import dev.quaff.spi.proxy.ProxyContext;
import dev.quaff.spi.proxy.ProxyLanguage;
import dev.quaff.spi.proxy.ProxyLanguage.Unit;
import dev.quaff.spi.proxy.ProxyMember;
import dev.quaff.spi.proxy.ProxyModule;
import dev.quaff.spi.proxy.Signature;
import dev.quaff.spi.proxy.Vocabulary;
import java.util.List;

/** C#'s rules for the proxy model, during one run. */
final class CSharpTarget implements ProxyLanguage {
  private static final Vocabulary WORDS =
      new Vocabulary("csharp", "C#", "cs", "ctype", "imtype", "cstype", "im", "PINVOKE", 830);

  private final Namespaces namespaces;
  private final ProxyContext context;
  private final TypePrinter types;
  private final ModulePrinter modules;

  CSharpTarget(Generation generation) {
    String library = generation.flags().value("dllimport", generation.module().name());
    generation.typemaps().defineVariable("dllimport", library);
    this.namespaces = new Namespaces(generation);
    this.context = new ProxyContext(generation, this);
    MethodPrinter methods = new MethodPrinter(context);
    this.types = new TypePrinter(context, methods, new DirectorPrinter(context, this));
    this.modules = new ModulePrinter(context, methods, types, this, library);
  }

  ProxyContext context() {
    return context;
  }

  @Override
  public Vocabulary vocabulary() {
    return WORDS;
  }

  @Override
  public String head(String name, String result, List<String> parameters) {
    return "SWIGEXPORT "
        + result
        + " SWIGSTDCALL "
        + symbol(name)
        + CallingConvention.parameterList(parameters);
  }

  @Override
  public String symbol(String name) {
    return namespaces.entryPoint(name);
  }

  @Override
  public String handleType() {
    return "void *";
  }

  @Override
  public String spell(TypeName name) {
    return namespaces.spell(name);
  }

  @Override
  public String enumCarrier(boolean wide) {
    return wide ? "long long" : "int";
  }

  @Override
  public boolean keepsUnderlyingType() {
    return true;
  }

  @Override
  public boolean canHideMethods() {
    return true;
  }

  @Override
  public boolean hasOptionalParameters(Function function) {
    return function.features().isOn(DefaultArguments.FEATURE);
  }

  @Override
  public boolean allowsNameOfClass() {
    return false;
  }

  @Override
  public List<String> extraParameters(Signature signature, Signature.Argument argument) {
    return List.of();
  }

  @Override
  public List<Unit> print(ProxyModule module) {
    return modules.print(module);
  }

  @Override
  public Unit print(ProxyMember.TypeMember type) {
    return types.unit(type);
  }

  @Override
  public void write(List<Unit> units) {
    namespaces.write(units);
  }
}
