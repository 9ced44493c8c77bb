package dev.quaff.lang.java;

import dev.quaff.ir.model.TypeName;
import dev.quaff.spi.Generation;
import dev.quaff.spi.proxy.ProxyContext;
import dev.quaff.spi.proxy.ProxyLanguage;
import dev.quaff.spi.proxy.ProxyLanguage.Unit;
import dev.quaff.spi.proxy.ProxyMember;
import dev.quaff.spi.proxy.ProxyModule;
import dev.quaff.spi.proxy.Signature;
import dev.quaff.spi.proxy.Vocabulary;
import java.util.ArrayList;
import java.util.List;

/** Java's rules for the proxy model, during one run. */
final class JavaTarget implements ProxyLanguage {
  private static final Vocabulary WORDS =
      new Vocabulary("java", "Java", "java", "jni", "jtype", "jstype", "jni", "JNI", 810);

  private final Packages packages;
  private final ProxyContext context;
  private final GuardArguments guards;
  private final TypePrinter types;
  private final ModulePrinter modules;

  JavaTarget(Generation generation) {
    this.packages = new Packages(generation);
    this.context = new ProxyContext(generation, this);
    this.guards = new GuardArguments(context);
    MethodPrinter methods = new MethodPrinter(context, guards);
    DirectorPrinter directors = new DirectorPrinter(context, this);
    this.types = new TypePrinter(context, methods, directors);
    this.modules = new ModulePrinter(context, methods, types, directors, guards);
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
    List<String> all = new ArrayList<>(List.of("JNIEnv *jenv", "jclass jcls"));
    all.addAll(parameters);
    return "SWIGEXPORT " + result + " JNICALL " + symbol(name) + "(" + String.join(", ", all) + ")";
  }

  @Override
  public String symbol(String name) {
    return JniNames.of(packages.ofBridge(context), context.bridgeName(), name);
  }

  @Override
  public String handleType() {
    return "jlong";
  }

  @Override
  public String spell(TypeName name) {
    return packages.spell(name);
  }

  @Override
  public String enumCarrier(boolean wide) {
    return wide ? "jlong" : "jint";
  }

  @Override
  public boolean keepsUnderlyingType() {
    return false;
  }

  @Override
  public boolean canHideMethods() {
    return false;
  }

  @Override
  public String overrider() {
    return "jself";
  }

  @Override
  public List<String> extraParameters(Signature signature, Signature.Argument argument) {
    return guards.isNeeded(signature, argument)
        ? List.of("jobject " + argument.slot().variable() + "_")
        : List.of();
  }

  @Override
  public List<Unit> print(ProxyModule module) {
    packages.check(module);
    return modules.print(module);
  }

  @Override
  public Unit print(ProxyMember.TypeMember type) {
    return types.unit(type);
  }

  @Override
  public void write(List<Unit> units) {
    units.forEach(unit -> packages.write(context, unit));
  }

  @Override
  public String finishWrapper(String text) {
    return packages.expandPath(text);
  }
}
