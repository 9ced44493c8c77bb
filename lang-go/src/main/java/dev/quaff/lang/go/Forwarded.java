package dev.quaff.lang.go;

import dev.quaff.ir.model.Callee;
import dev.quaff.ir.model.ClassModel;
import dev.quaff.ir.model.Constant;
import dev.quaff.ir.model.Function;
import dev.quaff.ir.model.Variable;
import dev.quaff.ir.type.Name;

/**
 * Go reaches no static member through an object. So a smart pointer has those of its pointee twice:
 * in the package under its own name, and as ordinary members, which this class makes.
 */
final class Forwarded {
  private Forwarded() {}

  /** Any other function stays as it is. */
  static Function asMethod(Function function) {
    Callee callee = function.callee();
    if (function.kind() != Function.Kind.STATIC_METHOD || callee.pointee() == null) {
      return function;
    }
    String name = function.declared().name().last().toString();
    return new Function(
        function.declared(),
        Function.Kind.METHOD,
        function.type(),
        function.arity(),
        function.compact(),
        function.specifiers(),
        new Callee(name, callee.extension(), callee.pointee()),
        function.overrideKey());
  }

  /** Any other variable stays as it is. */
  static Variable asField(Variable variable) {
    Callee callee = variable.callee();
    if (variable.kind() != Variable.Kind.STATIC_FIELD
        || callee.pointee() == null
        || callee.extension() != null) {
      return variable;
    }
    return new Variable(
        variable.declared(),
        Variable.Kind.FIELD,
        variable.type(),
        variable.writable(),
        variable.bitField(),
        new Callee(variable.declared().name().simple(), null, callee.pointee()));
  }

  /** Whether a constant among the members of a class was declared in another. */
  static boolean isForwarded(Constant constant, ClassModel owner) {
    Name home = constant.declared().name().qualifier();
    return !home.isEmpty() && !home.simple().equals(owner.symbol().name().simple());
  }
}
