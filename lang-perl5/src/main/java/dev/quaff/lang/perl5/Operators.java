package dev.quaff.lang.perl5;

import dev.quaff.ir.model.ClassModel;
import dev.quaff.ir.model.Function;
import dev.quaff.ir.model.Item;
import dev.quaff.ir.model.OverloadSet;
import dev.quaff.lang.perl5.Views.Form;
import dev.quaff.lang.perl5.Views.Operator;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Chooses the operators that a class overloads, by the names of its methods. */
final class Operators {
  /** A symmetric operator uses its reflected method only if the class has that. */
  private static final List<Operator> KNOWN =
      List.of(
          operator("+", Form.SYMMETRIC, "add", "radd"),
          operator("*", Form.SYMMETRIC, "mul", "rmul"),
          operator("&", Form.SYMMETRIC, "and", "rand"),
          operator("|", Form.SYMMETRIC, "or", "ror"),
          operator("^", Form.SYMMETRIC, "xor", "rxor"),
          operator("==", Form.SYMMETRIC, "eq", ""),
          operator("!=", Form.SYMMETRIC, "ne", ""),
          operator("-", Form.BINARY, "sub", "rsub"),
          operator("/", Form.BINARY, "div", "rdiv"),
          operator("%", Form.BINARY, "mod", "rmod"),
          operator("<<", Form.BINARY, "lshift", "rlshift"),
          operator(">>", Form.BINARY, "rshift", "rrshift"),
          operator("<", Form.BINARY, "lt", "gt"),
          operator("<=", Form.BINARY, "le", "ge"),
          operator(">", Form.BINARY, "gt", "lt"),
          operator(">=", Form.BINARY, "ge", "le"),
          operator("++", Form.UNARY, "plusplus", ""),
          operator("--", Form.UNARY, "minmin", ""),
          operator("neg", Form.UNARY, "neg", ""),
          operator("!", Form.UNARY, "not", ""),
          operator("~", Form.UNARY, "invert", ""),
          operator("\"\"", Form.UNARY, "str", ""),
          operator("&{}", Form.CALL, "call", ""));

  private Operators() {}

  private static Operator operator(String symbol, Form form, String method, String reflected) {
    return new Operator(symbol, form, "__" + method + "__", "__" + reflected + "__");
  }

  static List<Operator> of(ClassModel type) {
    Map<String, OverloadSet> methods = new HashMap<>();
    for (Item member : type.members()) {
      if (member instanceof OverloadSet set && set.kind() == Function.Kind.METHOD) {
        methods.put(set.declared().targetName(), set);
      }
    }
    List<Operator> operators = new ArrayList<>();
    for (Operator known : KNOWN) {
      OverloadSet set = methods.get(known.method());
      if (known.reflected().startsWith("__r") && methods.containsKey(known.reflected())) {
        operators.add(known.as(Form.BINARY));
      } else if (set != null) {
        boolean postfix =
            List.of("++", "--").contains(known.symbol())
                && set.functions().stream().allMatch(function -> function.arity() > 0);
        operators.add(postfix ? known.as(Form.POSTFIX) : known);
      }
    }
    return operators;
  }
}
