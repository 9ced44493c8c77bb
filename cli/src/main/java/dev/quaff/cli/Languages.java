package dev.quaff.cli;

import dev.quaff.ir.diag.Diagnostics;
import dev.quaff.ir.diag.Location;
import dev.quaff.ir.diag.Warning;
import dev.quaff.spi.Flag;
import dev.quaff.spi.LanguageModule;
import dev.quaff.spi.Resources;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;

/** Finds the languages of one run: those on the class path, then those in plugin jars. */
final class Languages implements AutoCloseable {
  private final List<Language> all = new ArrayList<>();
  private final List<URLClassLoader> loaders = new ArrayList<>();
  private final Path workingFolder;
  private final Diagnostics faults;

  /** A plugin that cannot be used is reported to {@code faults}, and left out. */
  Languages(Path workingFolder, Diagnostics faults) {
    this.workingFolder = workingFolder;
    this.faults = faults;
  }

  List<Language> load(List<String> arguments, Map<String, String> environment) {
    for (LanguageModule module :
        ServiceLoader.load(LanguageModule.class, LanguageModule.class.getClassLoader())) {
      all.add(Language.of(module, Resources.homeOf(module.getClass()).toString(), false));
    }
    Set<Path> seen = new HashSet<>();
    for (String place : places(arguments, environment)) {
      try {
        for (Path jar : jarsIn(Path.of(place))) {
          if (seen.add(workingFolder.resolve(jar).toRealPath())) {
            loadPlugin(jar);
          }
        }
      } catch (IOException e) {
        reject(
            place,
            Files.exists(workingFolder.resolve(place)) ? "it cannot be read" : "it does not exist");
      }
    }
    // Comparator.comparing makes a lambda that the JVM cannot archive, which costs milliseconds.
    all.sort((one, other) -> one.flag().compareTo(other.flag()));
    return all;
  }

  /** The jars and folders of jars, in the order in which they win a clash. */
  private static List<String> places(List<String> arguments, Map<String, String> environment) {
    List<String> places = new ArrayList<>();
    for (int at = 0; at + 1 < arguments.size(); at++) {
      if (arguments.get(at).equals("-plugin") || arguments.get(at).equals("--plugin")) {
        places.add(arguments.get(at + 1));
      }
    }
    places.addAll(
        List.of(environment.getOrDefault("QUAFF_PLUGIN_PATH", "").split(File.pathSeparator, -1)));
    String home = environment.get("QUAFF_HOME");
    if (home != null && Files.isDirectory(Path.of(home, "plugins"))) {
      places.add(Path.of(home, "plugins").toString());
    }
    places.removeAll(List.of(""));
    return places;
  }

  private List<Path> jarsIn(Path place) {
    String[] names = workingFolder.resolve(place).toFile().list();
    if (names == null) {
      return List.of(place);
    }
    Arrays.sort(names);
    List<Path> jars = new ArrayList<>();
    for (String name : names) {
      if (name.endsWith(".jar")) {
        jars.add(place.resolve(name));
      }
    }
    return jars;
  }

  private void loadPlugin(Path jar) {
    File file = workingFolder.resolve(jar).toFile();
    try {
      String version = spiVersion(file);
      if (!version.equals(String.valueOf(LanguageModule.SPI_VERSION))) {
        reject(
            jar.toString(),
            "it is for version "
                + version
                + " of the SPI, and this Quaff has version "
                + LanguageModule.SPI_VERSION);
        return;
      }
      URLClassLoader loader =
          new URLClassLoader(
              new URL[] {file.toURI().toURL()}, LanguageModule.class.getClassLoader());
      loaders.add(loader);
      List<Language> found =
          ServiceLoader.load(LanguageModule.class, loader).stream()
              .filter(provider -> loader.equals(provider.type().getClassLoader()))
              .map(provider -> Language.of(provider.get(), jar.toString(), true))
              .toList();
      if (found.isEmpty()) {
        reject(
            jar.toString(),
            "it names no language of its own in META-INF/services/"
                + LanguageModule.class.getName());
      }
      found.forEach(this::admit);
    } catch (IOException e) {
      reject(jar.toString(), "it cannot be read as a jar: " + e.getMessage());
    } catch (RuntimeException | LinkageError | AssertionError | ServiceConfigurationError e) {
      reject(jar.toString(), "it failed to load: " + Objects.requireNonNullElse(e.getCause(), e));
    }
  }

  /** A jar that states no version is for the first. */
  private static String spiVersion(File file) throws IOException {
    try (JarFile jar = new JarFile(file)) {
      Manifest manifest = jar.getManifest();
      String stated = manifest == null ? null : manifest.getMainAttributes().getValue("Quaff-SPI");
      return stated == null ? "1" : stated.strip();
    }
  }

  /** Two languages may have an option of one name, but no other flag may have two meanings. */
  private void admit(Language plugin) {
    Map<String, String> global = new HashMap<>();
    Map<String, String> any = new HashMap<>();
    GeneralFlags.ALL.forEach(flag -> global.put(flag.name(), "Quaff itself"));
    for (Language other : all) {
      String owner = other.title() + ", in '" + other.jar() + "'";
      other.globalNames().forEach(name -> global.put(name, owner));
      other.flags().forEach(flag -> any.put(flag.name(), owner));
    }
    any.putAll(global);
    Optional<String> clash =
        Stream.concat(
                plugin.globalNames().stream().filter(any::containsKey),
                plugin.flags().stream().map(Flag::name).filter(global::containsKey))
            .findFirst();
    if (clash.isPresent()) {
      reject(plugin.jar(), "its flag -" + clash.get() + " belongs to " + any.get(clash.get()));
    } else {
      all.add(plugin);
    }
  }

  private void reject(String jar, String reason) {
    faults.warn(
        Warning.PLUGIN_UNUSABLE, Location.NONE, "the plugin '" + jar + "' is left out: " + reason);
  }

  @Override
  public void close() {
    for (URLClassLoader loader : loaders) {
      try {
        loader.close();
      } catch (IOException e) {
        faults.warn(
            Warning.PLUGIN_UNUSABLE, Location.NONE, "a plugin cannot be closed: " + e.getMessage());
      }
    }
  }
}
