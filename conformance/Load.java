import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Loads the libraries of a case, and initialises its classes, which read their constants. */
public final class Load {
  private Load() {}

  public static void main(String[] modules) throws Exception {
    for (String module : modules) {
      System.loadLibrary(module);
    }
    try (Stream<Path> files = Files.walk(Path.of(""))) {
      for (Path file : files.filter(path -> path.toString().endsWith(".class")).toList()) {
        Class.forName(file.toString().replaceFirst("\\.class$", "").replace('/', '.'));
      }
    }
  }
}
