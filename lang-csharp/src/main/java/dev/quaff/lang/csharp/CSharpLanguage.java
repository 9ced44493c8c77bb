package dev.quaff.lang.csharp;

import dev.quaff.ir.Dialect;
import dev.quaff.spi.Flag;
import dev.quaff.spi.Flags;
import dev.quaff.spi.Generation;
import dev.quaff.spi.LanguageModule;
import dev.quaff.spi.Setup;
import dev.quaff.spi.build.Build;
import dev.quaff.spi.proxy.ProxyGenerator;
import dev.quaff.spi.proxy.ProxyLanguage;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** C#, through P/Invoke. */
public final class CSharpLanguage implements LanguageModule {
  /** For {@link java.util.ServiceLoader}. */
  public CSharpLanguage() {}

  @Override
  public String flag() {
    return "csharp";
  }

  @Override
  public String title() {
    return "C#";
  }

  @Override
  public List<String> features() {
    return List.of(
        "interface",
        "cs:attributes",
        "cs:const",
        "cs:constvalue",
        DefaultArguments.FEATURE,
        "cs:enum",
        "cs:methodmodifiers",
        "csdirectordelegatemodifiers");
  }

  @Override
  public List<Flag> flags() {
    return List.of(
        Flag.withValue(
            "dllimport", "name", "Load the library <name>, not the one named after the module"),
        Flag.withValue("namespace", "name", "Put the classes in the namespace <name>"),
        Flag.withValue("outfile", "file", "Write all the C# to <file> in the output folder"),
        Flag.of("noproxy", "Write flat functions, and no proxy classes"),
        Flag.of("oldvarnames", "Call a variable's imported functions get_name and set_name"),
        Flag.inert("shadow", "proxy classes are the default"),
        Flag.inert("proxy", "proxy classes are the default"));
  }

  @Override
  public List<String> sharedFolders() {
    return List.of("proxy");
  }

  @Override
  public List<String> usualTemplates() {
    return List.of(
        "flat_function",
        "proxy_body",
        "proxy_type",
        "support",
        "bridge",
        "bridge_support",
        "file",
        "flat_file");
  }

  @Override
  public Setup setup(Flags flags) {
    Set<Dialect.Ability> abilities = EnumSet.of(Dialect.Ability.STATICS_ONLY_BY_CLASS);
    abilities.addAll(ProxyLanguage.ABILITIES);
    return new Setup(List.of("SWIGCSHARP"), "csharp.swg", List.of(), abilities);
  }

  @Override
  public void build(Build build) {
    CSharpBuild.plan(build);
  }

  @Override
  public void generate(Generation generation) {
    ProxyGenerator.generate(new CSharpTarget(generation).context());
  }
}
