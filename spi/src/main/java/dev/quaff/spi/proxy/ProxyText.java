package dev.quaff.spi.proxy;

import dev.quaff.ir.model.Declared;
import dev.quaff.ir.syntax.Access;
import dev.quaff.ir.syntax.Directive;
import dev.quaff.typemaps.expand.Expansion;
import dev.quaff.typemaps.expand.Typemaps;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Prints what reads the same in every proxy language: parameter lists, and method bodies. */
public final class ProxyText {
  /** A body, for the template: code that some runs before, and some afterwards in any case. */
  public record Body(List<String> before, String code, List<String> after, List<String> closing) {}

  /** The choice between a method and its upcall, for the template. */
  public record Choice(String direct, String virtual) {}

  /** A type, for the template. Its head is all that comes before the brace. */
  public record TypeView(String head, List<String> parts) {}

  private static final Pattern WHOLE_BODY = Pattern.compile("[{:]|;$|(throws|where)\\s");

  private final ProxyContext context;

  /** Prints with the language's templates, or else the shared ones. */
  public ProxyText(ProxyContext context) {
    this.context = context;
  }

  /** Some texts with a separator between them, leaving out the blank ones. */
  public static String join(String separator, List<String> parts) {
    List<String> filled = filled(parts);
    if (!separator.equals("\n")) {
      filled.replaceAll(ProxyText::inLine);
    }
    return String.join(separator, filled);
  }

  /** A user's text, with the line ends that a comment or a directive at its edge needs. */
  private static String inLine(String text) {
    String last = text.substring(text.lastIndexOf('\n') + 1).strip();
    boolean takesLine = last.startsWith("#") || last.contains("//");
    return (text.startsWith("#") ? "\n" : "") + text + (takesLine ? "\n" : "");
  }

  /** The access that a member has in C++. */
  public static String access(Declared declared) {
    return declared.access() == Access.PROTECTED ? "protected" : "public";
  }

  private static List<String> filled(List<String> parts) {
    List<String> filled = new ArrayList<>(parts.size());
    for (String part : parts) {
      if (!part.isBlank()) {
        filled.add(part.strip());
      }
    }
    return filled;
  }

  /** A method's modifiers: those that a feature gives, or else the usual ones. */
  public String modifiers(Declared declared, String usual) {
    Directive.Feature given =
        declared.features().byName().get(context.vocabulary().prefix() + ":methodmodifiers");
    return given == null ? usual : given.value();
  }

  /** The call of a C function through the bridge. */
  public String call(Binding binding, List<String> arguments) {
    return context.bridgeName() + "." + binding.name() + "(" + String.join(", ", arguments) + ")";
  }

  /** An argument as the bridge takes it. */
  public static String converted(Signature.Argument argument) {
    return argument.conversion() == null ? "swigCPtr" : argument.conversion().code().strip();
  }

  /** Expands the typemap that makes a call and converts its result; or warns and gives null. */
  public @Nullable Expansion result(Binding binding, String method, String call) {
    Signature signature = binding.signature();
    Vocabulary words = context.vocabulary();
    boolean borrows = signature.call().resultBorrowsSelf() && context.hasProxies();
    Typemaps.Site site =
        signature
            .site()
            .with(words.bridgeWord() + "call", call)
            .with("imfuncname", binding.name())
            .with("keepalive", borrows ? "\nret.swigKeepAlive(this);" : "");
    return new Signatures(context)
        .require(
            signature.resultSearch(),
            method,
            Vocabulary.Complaint.NO_RESULT_CONVERSION,
            signature.call().result(),
            site,
            true);
  }

  /** A typemap's code as a body. Code that continues the method's head stays as it is. */
  public static String asBlock(String code) {
    String plain = code.strip();
    return WHOLE_BODY.matcher(plain).lookingAt() ? plain : "{\n" + plain + "\n}";
  }

  /** The body of a constructor, given the call that makes the object. */
  public String construction(ProxyMember.Constructor constructor, ProxyClass owner, String call) {
    String typemap = context.vocabulary().own("construct");
    String connect =
        constructor.connects() ? "\n" + owner.code().attribute(typemap, "directorconnect") : "";
    return asBlock(
        owner.code().code(typemap).replace("$directorconnect", connect).replace("$imcall", call));
  }

  /** Gives an error if the typemap of a class's destructor lacks an attribute that it needs. */
  public void checkDestructor(ProxyClass type, String typemap) {
    if (type.code().attribute(typemap, "methodname").isEmpty()
        || type.code().attribute(typemap, "methodmodifiers").isEmpty()) {
      context
          .generation()
          .diagnostics()
          .error(
              type.model().declared().location(),
              "the '"
                  + typemap
                  + "' typemap for '"
                  + type.name().simple()
                  + "' needs the attributes methodname and methodmodifiers");
    }
  }

  /** The block of a method: its call, or its upcall if the object is an overrider. */
  public String block(ProxyMethod method, Printer<Binding> blockOf) {
    Binding upcall = method.upcall();
    String virtual = blockOf.print(method.binding());
    return upcall == null || virtual.isEmpty()
        ? virtual
        : context.render("proxy_choice", new Choice(blockOf.print(upcall), virtual));
  }

  /** Gives the text for something. */
  public interface Printer<T> {
    /** The text, which is empty if there can be none. */
    String print(T value);
  }

  /** Puts the {@code pre}, {@code post} and {@code terminator} attributes around a block. */
  public String surround(String block, Attributes attributes) {
    Body body =
        new Body(
            attributes.valuesOf("pre"),
            block.strip(),
            attributes.valuesOf("post"),
            new ArrayList<>(attributes.valuesOf("terminator")));
    Collections.reverse(body.closing);
    return body.before.isEmpty() && body.after.isEmpty() && body.closing.isEmpty()
        ? body.code
        : context.render("proxy_body", body).strip();
  }

  /** The values that the conversions of some arguments have for an attribute. */
  public interface Attributes {
    /** The values, in the order of the arguments. */
    List<String> valuesOf(String attribute);
  }

  /** Whether a constructor needs a helper, since code must run before it calls another. */
  public static boolean needsHelper(Signature signature) {
    return !signature.attributes("pre").isEmpty() || !signature.attributes("post").isEmpty();
  }

  /** A type with its members. Blank parts are left out. */
  public String type(String head, List<String> parts) {
    return context.render("proxy_type", new TypeView(head, filled(parts)));
  }
}
