package dev.quaff.spi;

import dev.quaff.typemaps.output.Backlog;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.apache.velocity.Template;
import org.apache.velocity.VelocityContext;
import org.apache.velocity.runtime.RuntimeConstants;
import org.apache.velocity.runtime.RuntimeInstance;
import org.apache.velocity.runtime.parser.ParseException;
import org.slf4j.helpers.NOPLogger;

/** Lays out finished view models with a language's Velocity templates, in strict mode. */
public final class Renderer {
  private final Class<?> anchor;
  private final RuntimeInstance engine = new RuntimeInstance();
  private final Map<String, Template> templates = new HashMap<>();
  private final Backlog backlog = new Backlog();

  /** Uses the templates in the folder {@code templates} beside a class, or else the shared ones. */
  public Renderer(Class<?> anchor) {
    this.anchor = anchor;
  }

  /**
   * Starts Velocity on another core, so that it is ready by the time there is something to render.
   */
  public void warmUp() {
    Supplier<String> unused = backlog.later(() -> render("warm_up", List.of("")));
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
    StringWriter text = new StringWriter();
    template(name).merge(context, text);
    return text.toString();
  }

  private synchronized Template template(String name) {
    if (!engine.isInitialized()) {
      engine.setProperty(RuntimeConstants.RUNTIME_LOG_INSTANCE, NOPLogger.NOP_LOGGER);
      engine.setProperty(RuntimeConstants.RUNTIME_REFERENCES_STRICT, true);
      engine.setProperty(RuntimeConstants.CHECK_EMPTY_OBJECTS, true);
      engine.setProperty(RuntimeConstants.PARSER_POOL_SIZE, 1);
      engine.init();
    }
    return templates.computeIfAbsent(name, this::parse);
  }

  private Template parse(String name) {
    String text = Resources.read(anchor, "templates/" + name + ".vm");
    text = text == null ? Resources.read(Renderer.class, "templates/" + name + ".vm") : text;
    if (text == null) {
      throw new IllegalArgumentException("there is no template " + name);
    }
    Template template = new Template();
    template.setName(name);
    template.setRuntimeServices(engine);
    try {
      template.setData(engine.parse(new StringReader(text), template));
    } catch (ParseException e) {
      throw new IllegalArgumentException("template " + name + " is faulty: " + e.getMessage(), e);
    }
    template.initDocument();
    return template;
  }
}
