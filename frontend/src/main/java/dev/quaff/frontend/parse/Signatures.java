package dev.quaff.frontend.parse;

import dev.quaff.ir.syntax.Declaration;
import dev.quaff.ir.syntax.Node;
import dev.quaff.ir.type.FunctionSuffix;
import dev.quaff.ir.type.Name;
import dev.quaff.ir.type.Parameter;
import dev.quaff.ir.type.Type;
import dev.quaff.ir.type.Types;
import java.util.ArrayList;
import java.util.List;

/** Brings the rarer ways of writing a function's parameters to the usual one. */
final class Signatures {

  private Signatures() {}

  /** To a caller, {@code f(this const S &self)} is {@code f() const}. */
  static Type.Callable withExplicitObject(List<Parameter> parameters, Type.Callable rest) {
    Type object = parameters.get(0).type();
    boolean isConst =
        !(object instanceof Type.Reference reference)
            || (reference.target() instanceof Type.Qualified qualified && qualified.isConst());
    boolean isRvalue =
        object instanceof Type.Reference reference
            && reference.rvalue()
            && !Types.base(object).equals(Type.AUTO);
    FunctionSuffix suffix = rest.suffix();
    return new Type.Callable(
        rest.result(),
        parameters.subList(1, parameters.size()),
        new FunctionSuffix(
            isConst,
            false,
            isRvalue ? "&&" : "",
            suffix.isNoexcept(),
            suffix.thrown(),
            false,
            null));
  }

  /** Adds what followed the declarator: a requires-clause, or the types of old C's parameters. */
  static Type.Callable complete(Type.Callable type, Declarator declarator) {
    List<Node> declared = declarator.oldStyle;
    List<Parameter> parameters =
        declared == null
            ? type.parameters()
            : type.parameters().stream()
                .map(name -> oldStyle(name.type().spelling(), declared))
                .toList();
    return new Type.Callable(
        type.result(), parameters, type.suffix().requiring(declarator.constraint));
  }

  private static Parameter oldStyle(String name, List<Node> declared) {
    for (Node node : declared) {
      if (node instanceof Declaration.VariableDecl variable
          && variable.name().simple().equals(name)) {
        return new Parameter(variable.type(), name);
      }
    }
    return new Parameter(Type.INT, name);
  }

  /**
   * A function with {@code auto} parameters is a template ([dcl.fct]). Anything else is returned.
   */
  static Declaration asTemplate(Declaration declaration) {
    if (!(declaration instanceof Declaration.FunctionDecl function)
        || function.parameters().stream()
            .noneMatch(each -> Types.parts(each.type()).contains(Type.AUTO))) {
      return declaration;
    }
    List<Declaration.TemplateParameter> invented = new ArrayList<>();
    List<Parameter> parameters =
        Types.mapParameters(
            function.parameters(), type -> invent(type, type instanceof Type.Expansion, invented));
    return new Declaration.Template(
        function.location(),
        invented,
        null,
        function.with(function.name(), function.type().withParameters(parameters)));
  }

  private static Type invent(
      Type type, boolean isPack, List<Declaration.TemplateParameter> invented) {
    if (!type.equals(Type.AUTO)) {
      return Types.mapChildren(type, child -> invent(child, isPack, invented));
    }
    Declaration.TemplateParameter parameter =
        Declaration.TemplateParameter.invented(invented.size() + 1, isPack);
    invented.add(parameter);
    return new Type.Named(Name.of(parameter.name()));
  }
}
