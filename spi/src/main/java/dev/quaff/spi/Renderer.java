package dev.quaff.spi;

import dev.quaff.ir.diag.FatalError;
import dev.quaff.ir.diag.Location;
import dev.quaff.ir.diag.SourceFile;
import dev.quaff.typemaps.output.Backlog;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.apache.velocity.Template;
import org.apache.velocity.VelocityContext;
import org.apache.velocity.exception.ExtendedParseException;
import org.apache.velocity.exception.VelocityException;
import org.apache.velocity.runtime.parser.ParseException;
import org.jspecify.annotations.Nullable;

/** Lays out finished view models with a language's Velocity templates, in strict mode. */
public final class Renderer {
  private static final int USUAL_LENGTH = 768;

  private final Class<?> anchor;
  private final Map<String, SourceFile> overrides;
  private final Map<String, Template> templates = new HashMap<>();
  private final Backlog backlog = new Backlog();
  private @Nullable TemplateEngine engine;

  /** Uses the templates in the folder {@code templates} beside a class, or else the shared ones. */
  public Renderer(Class<?> anchor) {
    this(anchor, Map.of());
  }

  /** The same, except for the templates that the user has overridden, by their names. */
  public Renderer(Class<?> anchor, Map<String, SourceFile> overrides) {
    this.anchor = anchor;
    this.overrides = overrides;
  }

  /**
   * Starts Velocity and parses some templates on another core, so that they are ready when they are
   * needed.
   */
  public void warmUp(List<String> names) {
    Supplier<String> unused =
        backlog.later(
            () -> {
              String text = render("warm_up", List.of(""));
              for (String name : names) {
                template(name);
              }
              return text;
            });
    backlog.flush();
  }

  /** Makes a text on another core. The maker may render, from views that no longer change. */
  public Supplier<String> later(Supplier<String> maker) {
    return backlog.later(maker);
  }

  /**
   * Renders a template, in which {@code $it} is the view.
   *
   * @param view an object of a public class; a record's components are called as methods
   */
  public String render(String name, Object view) {
    VelocityContext context = new VelocityContext();
    context.put("it", view);
    StringWriter text = new StringWriter(USUAL_LENGTH);
    try {
      template(name).merge(context, text);
    } catch (VelocityException e) {
      throw fault(name, e);
    }
    return text.toString();
  }

  private synchronized Template template(String name) {
    return templates.computeIfAbsent(name, this::parse);
  }

  /** The text of a template that ships beside a class or with the SPI, or null. */
  public static @Nullable String bundled(Class<?> anchor, String name) {
    String text = Resources.read(anchor, "templates/" + name + ".vm");
    return text == null ? Resources.read(Renderer.class, "templates/" + name + ".vm") : text;
  }

  /**
   * A fault in the user's template is an error in the input, and one in a bundled template is a
   * bug.
   */
  private RuntimeException fault(String name, Exception cause) {
    SourceFile file = overrides.get(name);
    String reason = String.valueOf(cause.getMessage()).lines().findFirst().orElse("");
    if (file == null) {
      return new IllegalArgumentException("template " + name + " is faulty: " + reason, cause);
    }
    Location at =
        cause instanceof ExtendedParseException place
            ? new Location(
                file,
                Math.max(1, place.getLineNumber()),
                Math.max(1, place.getColumnNumber()),
                null)
            : new Location(file, 1, 1, null);
    return new FatalError(at, "the template is faulty: " + reason);
  }

  private Template parse(String name) {
    SourceFile override = overrides.get(name);
    String text = override == null ? bundled(anchor, name) : override.text();
    if (text == null) {
      throw new IllegalArgumentException("there is no template " + name);
    }
    engine = engine == null ? new TemplateEngine() : engine;
    Template template = new Template();
    template.setName(name);
    template.setRuntimeServices(engine);
    try {
      template.setData(engine.parse(new StringReader(text), template));
    } catch (ParseException e) {
      throw fault(name, e);
    }
    template.initDocument();
    return template;
  }
}
