package dev.quaff.spi;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.velocity.runtime.RuntimeInstance;
import org.apache.velocity.util.introspection.Info;
import org.apache.velocity.util.introspection.Uberspect;
import org.apache.velocity.util.introspection.VelMethod;
import org.apache.velocity.util.introspection.VelPropertyGet;
import org.apache.velocity.util.introspection.VelPropertySet;
import org.jspecify.annotations.Nullable;
import org.slf4j.helpers.NOPLogger;

/**
 * Velocity in strict mode, with a short way to a view's components. Its own way surveys each class,
 * and resolves overloads again in every rendering.
 */
final class TemplateEngine extends RuntimeInstance {
  private final Map<Class<?>, Map<String, VelMethod>> accessors = new ConcurrentHashMap<>();
  private final Uberspect finder = new Finder();

  TemplateEngine() {
    setProperty(RUNTIME_LOG_INSTANCE, NOPLogger.NOP_LOGGER);
    setProperty(RUNTIME_REFERENCES_STRICT, true);
    setProperty(CHECK_EMPTY_OBJECTS, true);
    setProperty(PARSER_POOL_SIZE, 1);
    setProperty(RUNTIME_STRING_INTERNING, false);
    init();
  }

  @Override
  public Uberspect getUberspect() {
    return finder;
  }

  private Uberspect usual() {
    return super.getUberspect();
  }

  /** The methods without parameters that a public record declares. */
  private static Map<String, VelMethod> accessorsOf(Class<?> type) {
    Map<String, VelMethod> found = new HashMap<>();
    if (type.getSuperclass() == Record.class && Modifier.isPublic(type.getModifiers())) {
      for (Method method : type.getDeclaredMethods()) {
        if (method.getParameterCount() == 0
            && Modifier.isPublic(method.getModifiers())
            && !method.isBridge()
            && method.trySetAccessible()) {
          found.put(method.getName(), new Accessor(method));
        }
      }
    }
    return found;
  }

  private final class Finder implements Uberspect {
    @Override
    public void init() {}

    @Override
    public @Nullable VelMethod getMethod(Object view, String name, Object[] arguments, Info at) {
      VelMethod accessor =
          arguments.length == 0
              ? accessors.computeIfAbsent(view.getClass(), TemplateEngine::accessorsOf).get(name)
              : null;
      return accessor == null ? usual().getMethod(view, name, arguments, at) : accessor;
    }

    @Override
    public Iterator<?> getIterator(Object items, Info at) {
      return usual().getIterator(items, at);
    }

    @Override
    public VelPropertyGet getPropertyGet(Object view, String name, Info at) {
      return usual().getPropertyGet(view, name, at);
    }

    @Override
    public VelPropertySet getPropertySet(Object view, String name, Object value, Info at) {
      return usual().getPropertySet(view, name, value, at);
    }
  }

  private record Accessor(Method method) implements VelMethod {
    @Override
    public Object invoke(Object view, Object[] arguments)
        throws IllegalAccessException, InvocationTargetException {
      return method.invoke(view, arguments);
    }

    @Override
    public Method getMethod() {
      return method;
    }

    @Override
    public boolean isCacheable() {
      return true;
    }

    @Override
    public String getMethodName() {
      return method.getName();
    }

    @Override
    public Class<?> getReturnType() {
      return method.getReturnType();
    }
  }
}
