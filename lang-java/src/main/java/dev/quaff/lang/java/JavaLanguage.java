package dev.quaff.lang.java;

import dev.quaff.spi.Flag;
import dev.quaff.spi.Flags;
import dev.quaff.spi.Generation;
import dev.quaff.spi.LanguageModule;
import dev.quaff.spi.Setup;
import dev.quaff.spi.build.Build;
import dev.quaff.spi.proxy.ProxyGenerator;
import dev.quaff.spi.proxy.ProxyLanguage;
import java.util.List;

/** Java 8 and later, through JNI. */
public final class JavaLanguage implements LanguageModule {

  /** For {@link java.util.ServiceLoader}. */
  public JavaLanguage() {}

  @Override
  public String flag() {
    return "java";
  }

  @Override
  public String title() {
    return "Java";
  }

  @Override
  public List<String> features() {
    return List.of(
        "interface", "java:const", "java:constvalue", "java:enum", "java:methodmodifiers");
  }

  @Override
  public List<Flag> flags() {
    return List.of(
        Flag.withValue("package", "name", "Put the classes in the package <name>"),
        Flag.of(
            "nopgcpp", "Pass no proxies beside their pointers to keep them alive during a call"),
        Flag.of("noproxy", "Write flat functions, and no proxy classes"),
        Flag.of("oldvarnames", "Call a variable's native methods get_name and set_name"),
        Flag.inert("jnic", "-c++ decides how JNI is called"),
        Flag.inert("jnicpp", "-c++ decides how JNI is called"),
        Flag.inert("nofinalize", "an empty javafinalize typemap takes the finalizer away"),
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
        "flat_function", "proxy_body", "proxy_type", "support", "bridge", "file", "flat_file");
  }

  @Override
  public Setup setup(Flags flags) {
    return new Setup(List.of("SWIGJAVA"), "java.swg", List.of(), ProxyLanguage.ABILITIES);
  }

  @Override
  public void build(Build build) {
    JavaBuild.plan(build);
  }

  @Override
  public void generate(Generation generation) {
    ProxyGenerator.generate(new JavaTarget(generation).context());
  }
}
