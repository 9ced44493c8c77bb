package dev.quaff.maven;

import dev.quaff.cli.Quaff;
import dev.quaff.spi.OutputPaths;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/** Generates a binding, unless neither its inputs nor its outputs have changed. */
@Mojo(name = "generate", defaultPhase = LifecyclePhase.GENERATE_SOURCES, threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
public final class GenerateMojo extends AbstractMojo {
  /** The interface file, or a header if the arguments have {@code -auto}. */
  @Parameter(required = true)
  private File input;

  /** The language's flag, without the dash. */
  @Parameter(defaultValue = "java")
  private String language;

  /** Whether the input is C++. */
  @Parameter private boolean cplusplus;

  /** The Java package of the classes. */
  @Parameter private @Nullable String packageName;

  /** More flags. Relative paths start from the project's folder. */
  @Parameter private List<String> arguments = List.of();

  /** The folder for the files in the target language. For Java it becomes a source root. */
  @Parameter(defaultValue = "${project.build.directory}/generated-sources/quaff")
  private File outputDirectory;

  /** The folder for the C or C++ wrapper. */
  @Parameter(defaultValue = "${project.build.directory}/generated-sources/quaff-native")
  private File wrapperDirectory;

  /** Whether to do nothing. */
  @Parameter(property = "quaff.skip")
  private boolean skip;

  @Parameter(defaultValue = "${project}", readonly = true)
  private MavenProject project;

  @Parameter(defaultValue = "${mojoExecution.executionId}", readonly = true)
  private String execution;

  @Parameter(defaultValue = "${plugin.artifacts}", readonly = true)
  private List<org.apache.maven.artifact.Artifact> jars;

  /** For Maven. */
  public GenerateMojo() {}

  @Override
  public void execute() throws MojoExecutionException, MojoFailureException {
    if (skip) {
      return;
    }
    Path classes =
        outputDirectory.toPath().resolve(packageName == null ? "" : packageName.replace('.', '/'));
    List<String> command = command(classes);
    Stamp stamp =
        new Stamp(
            Path.of(project.getBuild().getDirectory(), "quaff", execution + ".stamp"),
            command + " " + jars);
    try {
      if (stamp.isCurrent()) {
        getLog().info("Nothing to generate: the binding of " + input.getName() + " is up to date");
      } else {
        Files.createDirectories(classes);
        Files.createDirectories(wrapperDirectory.toPath());
        generate(command, stamp);
      }
    } catch (IOException e) {
      throw new MojoExecutionException("Quaff cannot keep its files: " + e, e);
    }
    if (language.equals("java")) {
      project.addCompileSourceRoot(outputDirectory.getPath());
    }
  }

  private List<String> command(Path classes) {
    String ending =
        language.equals("xml")
            ? "_wrap.xml"
            : cplusplus || arguments.contains("-c++") ? "_wrap.cxx" : "_wrap.c";
    Path wrapper =
        OutputPaths.withEnding(wrapperDirectory.toPath().resolve(input.getName()), ending);
    List<String> command =
        new ArrayList<>(List.of("-" + language, "-keep-unchanged", "-outdir", classes.toString()));
    command.addAll(List.of("-o", wrapper.toString(), input.getPath()));
    command.addAll(cplusplus ? List.of("-c++") : List.of());
    command.addAll(packageName == null ? List.of() : List.of("-package", packageName));
    command.addAll(arguments);
    return command;
  }

  private void generate(List<String> command, Stamp stamp)
      throws IOException, MojoFailureException {
    Quaff.Result result = Quaff.run(project.getBasedir().toPath(), Map.of(), command);
    result.output().lines().forEach(getLog()::info);
    if (!result.succeeded()) {
      result.messages().lines().forEach(getLog()::error);
      throw new MojoFailureException("Quaff could not generate the binding of " + input.getName());
    }
    result.messages().lines().forEach(getLog()::warn);
    List<Path> read = new ArrayList<>(result.read());
    jars.forEach(jar -> read.add(jar.getFile().toPath()));
    stamp.replace(read, result.written());
    getLog().info("Generated " + result.written().size() + " files from " + input.getName());
  }
}
