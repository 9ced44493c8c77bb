package dev.quaff.spi.proxy;

import dev.quaff.ir.diag.Warning;
import dev.quaff.ir.model.ClassModel;
import dev.quaff.ir.syntax.Directive;
import dev.quaff.ir.text.CodeText;
import dev.quaff.spi.flat.FlatCasts;
import dev.quaff.spi.flat.Slot;
import dev.quaff.typemaps.expand.Expansion;
import dev.quaff.typemaps.plan.Call;
import dev.quaff.typemaps.plan.WrapperPlan;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes the C function for each call, and lists them for the bridge. */
final class Bindings {
  private final ProxyContext context;
  private final Signatures signatures;
  private final FlatCasts flatCasts;
  private final List<Binding> all = new ArrayList<>();
  private final List<String> casts = new ArrayList<>();

  Bindings(ProxyContext context) {
    this.context = context;
    this.signatures = new Signatures(context);
    this.flatCasts = new FlatCasts(context.generation(), context.language(), context.functions());
  }

  Signatures signatures() {
    return signatures;
  }

  List<Binding> all() {
    return all;
  }

  List<String> casts() {
    return casts;
  }

  /** Gives null, after a warning, if the call cannot be wrapped. */
  @Nullable Binding add(Call call) {
    Signature signature = signatures.of(call);
    return signature == null ? null : add(call.symbol(), call, signature);
  }

  /** Wraps a call, which may be a variant of the signature's own. */
  @Nullable Binding add(String wanted, Call call, Signature signature) {
    List<String> parameters = new ArrayList<>();
    List<Slot> slots = new ArrayList<>();
    for (Signature.Argument argument : signature.arguments()) {
      slots.add(argument.slot());
      parameters.add(argument.types().cType(false) + " " + argument.slot().variable());
      parameters.addAll(context.language().extraParameters(signature, argument));
    }
    String name = context.functions().claim(wanted);
    WrapperPlan plan =
        context.functions().add(name, call, slots, signature.result().cType(true), parameters);
    if (plan == null) {
      return null;
    }
    checkSize(call, plan.result().option("sizemacro"));
    return declare(name, signature, plan.typemaps());
  }

  /** Warns if a result's typemap takes an array's size from a macro that the user never defines. */
  private void checkSize(Call call, @Nullable String macro) {
    if (macro == null) {
      return;
    }
    boolean isDefined =
        context.generation().syntax().stream()
            .anyMatch(
                node ->
                    node instanceof Directive.Insert insert
                        && CodeText.mentions(insert.code(), macro));
    if (!isDefined) {
      call.declared()
          .warn(
              context.generation().diagnostics(),
              Warning.TYPEMAP_OUT_UNDEF,
              "the size of this array is not known, so reading it fails; an 'out' typemap can give it");
    }
  }

  /** Lists a function whose C code is written already. */
  Binding declare(String name, Signature signature, List<Expansion> typemaps) {
    Binding binding = new Binding(name, signature, typemaps);
    all.add(binding);
    return binding;
  }

  void addCast(String name, ClassModel type, List<ClassModel> bases) {
    flatCasts.add(name, type, bases);
    casts.add(name);
  }
}
