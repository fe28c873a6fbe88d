package safeinit.evaluation;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import safeinit.core.Bodies;
import safeinit.core.Expr;
import safeinit.core.Selector;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Member;
import safeinit.symbols.Type;
import safeinit.syntax.Term;

/**
 * Decides the conditions that follow from the exact class of {@code this}: a type test on it, or a
 * method that the class answers with a constant, as in {@code if (hasHeader) header}.
 */
record Conditions(Bodies bodies, ClassSymbol cls) {
  private static final int MOST_METHODS_DEEP = 3;
  private static final int MOST_OPERATORS_DEEP = 8;

  /** Empty if it may go either way. {@code home} is the class that the code is written in. */
  Optional<Boolean> decide(Expr condition, @Nullable ClassSymbol home) {
    return condition instanceof Expr.Literal
        ? Optional.empty()
        : decide(condition, home, MOST_METHODS_DEEP, MOST_OPERATORS_DEEP);
  }

  private Optional<Boolean> decide(
      Expr expr, @Nullable ClassSymbol home, int methods, int operators) {
    if (expr instanceof Expr.Literal literal && literal.kind() == Term.Literal.Kind.BOOLEAN) {
      return Optional.of(Boolean.parseBoolean(literal.text()));
    }
    if (expr instanceof Expr.Branch branch && operators > 0) {
      Optional<Boolean> test = decide(branch.condition(), home, methods, operators - 1);
      Optional<Boolean> then =
          decide(
              test.orElse(true) ? branch.then() : branch.otherwise(), home, methods, operators - 1);
      return test.isPresent()
              || then.isEmpty()
              || then.equals(decide(branch.otherwise(), home, methods, operators - 1))
          ? then
          : Optional.empty();
    }
    if (!(expr instanceof Expr.Call call) || !call.arguments().isEmpty()) {
      return Optional.empty();
    }
    if (call.selector() instanceof Selector.Named named
        && named.name().equals("unary_!")
        && operators > 0) {
      return decide(call.receiver(), home, methods, operators - 1).map(value -> !value);
    }
    if (call.selector().name().equals("isInstanceOf")
        && call.receiver() instanceof Expr.Cast test
        && isSelf(test.value(), home)) {
      return test.type() instanceof Type.Of of && cls.derivesFrom(of.cls())
          ? Optional.of(true)
          : Optional.empty();
    }
    Member target =
        methods > 0 && isSelf(call.receiver(), home) && Dispatch.suits(cls, call.selector())
            ? Dispatch.target(cls, call.selector(), 0)
            : null;
    return target == null || target.kind() != Member.Kind.METHOD
        ? Optional.empty()
        : decide(bodies.of(target).main().body(), target.owner(), methods - 1, operators);
  }

  private static boolean isSelf(Expr expr, @Nullable ClassSymbol home) {
    return expr instanceof Expr.This self && self.cls() == home;
  }
}
