package dev.quaff.lang.python;

import dev.quaff.ir.Dialect;
import dev.quaff.spi.Flag;
import dev.quaff.spi.Flags;
import dev.quaff.spi.Generation;
import dev.quaff.spi.LanguageModule;
import dev.quaff.spi.Setup;
import dev.quaff.spi.build.Build;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Python, for CPython 3.9 and later. */
public final class PythonLanguage implements LanguageModule {
  private static final String NATIVE = "methods are always native descriptors";
  private static final String PYTHON_3 = "the output is always for Python 3";

  /** For {@link java.util.ServiceLoader}. */
  public PythonLanguage() {}

  @Override
  public String flag() {
    return "python";
  }

  @Override
  public String title() {
    return "Python";
  }

  @Override
  public List<String> features() {
    return List.of(
        "autodoc",
        "noautodoc",
        "docstring",
        "implicitconv",
        "kwargs",
        "nothread",
        "nothreadallow",
        "nothreadblock",
        "pythonappend",
        "pythonprepend",
        "shadow",
        "reflected",
        "python:abc",
        "python:annotations",
        "python:annotations:novar",
        "python:callback",
        "python:cdefaultargs",
        "python:compare",
        "python:maybecall",
        "python:nondynamic",
        "python:slot");
  }

  @Override
  public List<Flag> flags() {
    return List.of(
        Flag.of("builtin", "Honour the slot features, and let classes assign static members"),
        Flag.of("castmode", "Accept a float with no fraction where an integer is needed"),
        Flag.of("extranative", "Return containers as wrapped objects, not as tuples"),
        Flag.of("fastproxy", "Keep a method beside its shadow code. Methods are native anyway"),
        Flag.of("flatstaticmethod", "Also offer a static method as the function Class_method"),
        Flag.withValue(
            "globals", "name", "Call the object that holds the global variables <name>, not cvar"),
        Flag.withValue("interface", "name", "Call the extension module <name>, not _module"),
        Flag.of("keyword", "Let keyword arguments skip any default argument"),
        Flag.of(
            "nofastunpack", "Give typemaps the tuple args, and the arguments as obj0, obj1 ..."),
        Flag.of("nogil", "Define SWIGPYTHON_NOGIL. The module still makes Python use its lock"),
        Flag.of("noh", "Write no header for directors"),
        Flag.of("noproxy", "Write only the extension module, with flat functions"),
        Flag.of("olddefs", "Write each function and method as a def, which calls the native one"),
        Flag.of("pyi", "Write a stub with types beside the module, as -auto does too"),
        Flag.withValue("pyifile", "file", "Write that stub as <file>"),
        Flag.of("relativeimport", "Import other modules of the package relatively"),
        Flag.of("threads", "Release the interpreter's lock around calls"),
        Flag.of("nothreads", "Never release it, whatever the interface says"),
        Flag.of("typehints", "Annotate functions, members and constants with type hints"),
        Flag.inert("dirvtable", "an overrider is always found by an interned name"),
        Flag.inert("nortti", "directors need run-time type information"),
        Flag.inert("fastunpack", NATIVE),
        Flag.inert("fastinit", NATIVE),
        Flag.inert("fastquery", "a type that has been looked up is always remembered"),
        Flag.inert("safecstrings", "a string that C may change is always a copy"),
        Flag.inert("noproxydel", "a class has no __del__ unless the interface gives it one"),
        Flag.inert("shadow", "proxy classes are the default"),
        Flag.inert("proxy", "proxy classes are the default"),
        Flag.inert("py3", PYTHON_3),
        Flag.inert("modern", PYTHON_3),
        Flag.inert("modernargs", PYTHON_3));
  }

  @Override
  public List<String> sharedFolders() {
    return List.of("handle", "script");
  }

  @Override
  public List<String> usualTemplates() {
    return List.of(
        "slot_call",
        "wrapper",
        "dispatcher",
        "overloads",
        "accessor",
        "class",
        "type_declarations",
        "type_definitions",
        "extension",
        "module");
  }

  @Override
  public Setup setup(Flags flags) {
    List<String> macros = new ArrayList<>(List.of("SWIGPYTHON"));
    if (flags.has("builtin")) {
      macros.add("SWIGPYTHON_BUILTIN");
    }
    if (flags.has("nogil")) {
      macros.add("SWIGPYTHON_NOGIL");
    }
    if (flags.has("typehints")) {
      macros.add("SWIGPYTHON_TYPEHINTS");
    }
    return new Setup(
        macros,
        "python.swg",
        flags.has("keyword") ? List.of("kwargs") : List.of(),
        Set.of(Dialect.Ability.KEYWORD_ARGUMENTS, Dialect.Ability.OPTIONAL_ARGUMENTS));
  }

  @Override
  public void build(Build build) {
    PythonBuild.plan(build);
  }

  @Override
  public void generate(Generation generation) {
    new ModuleGenerator(new Context(generation)).generate();
  }
}
