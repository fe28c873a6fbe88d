package safeinit.evaluation;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import safeinit.core.Assumption;
import safeinit.core.Constant;
import safeinit.core.Expr;
import safeinit.core.Selector;
import safeinit.core.Site;
import safeinit.core.Variable;
import safeinit.symbols.Member;
import safeinit.syntax.Term;

/**
 * Evaluates comparisons with null. Code that tests a field for null, and carries on if it is, has
 * allowed for the field being unassigned, so that read is at most a note.
 */
final class NullTests<A extends Atom> {
  private record FieldRead<A>(Site site, A object, Member field) {}

  private final Evaluator<A> evaluator;
  private final Domain<A> domain;
  private final KnownValues<A> known;

  /** The variables that hold a field's value and are tested next, as in {@code val x = field}. */
  private final Map<Variable, FieldRead<A>> copies = new HashMap<>(0);

  private boolean nullFails;

  NullTests(Evaluator<A> evaluator, Domain<A> domain, KnownValues<A> known) {
    this.evaluator = evaluator;
    this.domain = domain;
    this.known = known;
  }

  /** What the call compares with null, if it is such a comparison. */
  static @Nullable Expr operandOf(Expr.Call call) {
    if (call.arguments().size() != 1 || !(call.selector() instanceof Selector.Named named)) {
      return null;
    }
    Expr argument = call.arguments().get(0);
    return switch (named.name()) {
      case "eq", "ne" ->
          isNull(argument) ? call.receiver() : isNull(call.receiver()) ? argument : null;
      case "==", "!=" -> isNull(call.receiver()) ? argument : null;
      default -> null;
    };
  }

  /** Whether the first thing that the code does is to compare the variable with null. */
  static boolean startsByTesting(Expr code, Variable variable) {
    if (code instanceof Expr.Branch branch) {
      return !throwsOnOneSide(branch) && startsByTesting(branch.condition(), variable);
    }
    return code instanceof Expr.Call call
        && operandOf(call) instanceof Expr.Local local
        && local.variable().equals(variable);
  }

  static boolean throwsOnOneSide(Expr.Branch branch) {
    return ControlFlow.lastOf(branch.then()) instanceof Expr.Throw
        || ControlFlow.lastOf(branch.otherwise()) instanceof Expr.Throw;
  }

  Values<A> test(Expr.Call call, Expr operand, Frame<A> frame) {
    FieldRead<A> read = fieldRead(operand, frame);
    Values<A> value = tolerating(read, operand, frame);
    if (operand instanceof Expr.Local local) {
      read = copies.get(local.variable());
    }
    Values<A> isNull = read == null ? null : domain.holdsDefault(read.object(), read.field());
    boolean asksForNull = Set.of("eq", "==").contains(call.selector().name());
    if (isNull != null) {
      return asksForNull ? isNull : Objects.requireNonNullElse(known.negated(isNull), isNull);
    }
    return Constant.NULL.equals(KnownValues.only(value))
        ? domain.decided(asksForNull)
        : domain.plain();
  }

  /** Evaluates what is about to be tested for null, through the variable if there is one. */
  Values<A> tested(Expr value, @Nullable Variable variable, Frame<A> frame) {
    FieldRead<A> read = fieldRead(value, frame);
    if (variable != null) {
      copies.compute(variable, (unused, earlier) -> read);
    }
    return tolerating(read, value, frame);
  }

  /** Evaluates an assertion, or the condition of a {@code throw}: there null is not allowed for. */
  <T> T failingOnNull(Supplier<T> code) {
    boolean before = nullFails;
    nullFails = true;
    T result = code.get();
    nullFails = before;
    return result;
  }

  private Values<A> tolerating(@Nullable FieldRead<A> read, Expr value, Frame<A> frame) {
    if (read == null && !nullFails && isProgramArguments(value)) {
      Site site = ((Expr.Call) value).site();
      return domain.assuming(
          new Assumption(Assumption.Kind.NULL_IS_UNEXPECTED, site, "args"),
          () -> evaluator.eval(value, frame));
    }
    if (read == null || nullFails) {
      return evaluator.eval(value, frame);
    }
    return domain.assuming(
        new Assumption(Assumption.Kind.NULL_IS_UNEXPECTED, read.site(), read.field().name()),
        () -> evaluator.eval(value, frame));
  }

  private @Nullable FieldRead<A> fieldRead(Expr expr, Frame<A> frame) {
    if (domain.pruning() != Pruning.KNOWN_VALUES
        || !(expr instanceof Expr.Call call)
        || !call.arguments().isEmpty()
        || !(call.receiver() instanceof Expr.This
            || call.receiver() instanceof Expr.Global
            || call.receiver() instanceof Expr.Local)) {
      return null;
    }
    Values<A> receivers = evaluator.eval(call.receiver(), frame);
    A object = receivers.size() == 1 ? receivers.iterator().next() : null;
    if (!(object instanceof Atom.Instance instance)
        || !Dispatch.suits(instance.cls(), call.selector())) {
      return null;
    }
    Member target = Dispatch.target(instance.cls(), call.selector(), 0);
    return target != null && target.isField() ? new FieldRead<>(call.site(), object, target) : null;
  }

  private static boolean isNull(Expr expr) {
    return expr instanceof Expr.Literal literal && literal.kind() == Term.Literal.Kind.NULL;
  }

  private static boolean isProgramArguments(Expr expr) {
    return expr instanceof Expr.Call call
        && call.selector().name().equals("args")
        && call.arguments().isEmpty()
        && call.receiver() instanceof Expr.This self
        && DelayedInit.isApp(self.cls());
  }
}
