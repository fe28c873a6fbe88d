package safeinit.evaluation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import safeinit.core.Bodies;
import safeinit.core.Expr;
import safeinit.syntax.Term;

/**
 * Evaluates branches, matches, loops and jumps, and knows whether the present code is certain to
 * run.
 */
final class ControlFlow<A extends Atom> {
  private final Evaluator<A> evaluator;
  private final Domain<A> domain;
  private final Bodies bodies;
  private final Observer<A> observer;
  private final Surroundings<A> surroundings;
  private int conditions;
  private int failedGuards;

  ControlFlow(
      Evaluator<A> evaluator,
      Domain<A> domain,
      Bodies bodies,
      Observer<A> observer,
      Surroundings<A> surroundings) {
    this.evaluator = evaluator;
    this.domain = domain;
    this.bodies = bodies;
    this.observer = observer;
    this.surroundings = surroundings;
  }

  /** Nested conditions count as one; that a guard must have failed as well is another. */
  int conditions() {
    return Integer.signum(conditions) + Integer.signum(failedGuards);
  }

  Values<A> eval(Expr expr, Frame<A> frame) {
    if (expr instanceof Expr.Branch branch) { // A-IF
      return branch(branch, frame);
    }
    if (expr instanceof Expr.Match match) {
      Values<A> scrutinee =
          domain.handOver(
              match.site(), evaluator.eval(match.scrutinee(), frame), "matched against patterns");
      evaluator.bind(match.variable(), scrutinee, frame);
      return perhaps(() -> cases(match, scrutinee, frame));
    }
    if (expr instanceof Expr.Loop loop) { // One round will do: what a loop changes is in cells.
      evaluator.eval(loop.condition(), frame);
      perhaps(() -> evaluator.eval(loop.body(), frame));
      return domain.plain();
    }
    if (expr instanceof Expr.Try attempt) {
      Values<A> result = evaluator.eval(attempt.body(), frame);
      evaluator.bind(attempt.caught(), domain.store().caught(), frame);
      result = result.join(perhaps(() -> evaluator.eval(attempt.handler(), frame)));
      evaluator.eval(attempt.finalizer(), frame);
      return result;
    }
    if (expr instanceof Expr.Throw raise) {
      domain.store().thrown(raise.site(), evaluator.eval(raise.exception(), frame));
      return Values.none();
    }
    Expr.Return exit = (Expr.Return) expr;
    Values<A> value = evaluator.eval(exit.value(), frame);
    Expr.Local through = exit.through();
    if (through == null) {
      frame.returned = frame.returned.join(domain.handOver(exit.site(), value, "returned early"));
    } else {
      domain
          .store()
          .writeVariable(
              exit.site(), through.variable(), surroundings.binding(through, frame), value);
    }
    return Values.none();
  }

  /**
   * A sentinel passes null to a parent that tests for it, as in {@code object Root extends
   * Node(null)}.
   */
  private Values<A> branch(Expr.Branch branch, Frame<A> frame) {
    if (branch.condition() instanceof Expr.Call test
        && (test.selector().name().equals("eq") || test.selector().name().equals("ne"))
        && test.arguments().size() == 1
        && isNull(test.arguments().get(0))) {
      Values<A> tested = evaluator.eval(test.receiver(), frame);
      observer.saw(test, domain.plain());
      if (!tested.equals(domain.plain()) && tested.equals(domain.nullValue())) {
        return evaluator.eval(
            test.selector().name().equals("eq") ? branch.then() : branch.otherwise(), frame);
      }
    } else {
      evaluator.eval(branch.condition(), frame);
      Optional<Boolean> outcome =
          domain.decidesConditions()
                  && frame.self.size() == 1
                  && frame.self.iterator().next() instanceof Atom.Instance self
                  && !self.cls().isAbstract()
                  && !self.cls().unit().isCalculus()
              ? new Conditions(bodies, self.cls()).decide(branch.condition(), frame.home)
              : Optional.empty();
      if (outcome.isPresent()) {
        return evaluator.eval(outcome.get() ? branch.then() : branch.otherwise(), frame);
      }
    }
    return perhaps(
        () -> evaluator.eval(branch.then(), frame).join(evaluator.eval(branch.otherwise(), frame)));
  }

  static boolean isNull(Expr expr) {
    return expr instanceof Expr.Literal literal && literal.kind() == Term.Literal.Kind.NULL;
  }

  private Values<A> cases(Expr.Match match, Values<A> scrutinee, Frame<A> frame) {
    boolean decides = domain.decidesConditions() && !match.site().member().unit().isCalculus();
    int outside = failedGuards;
    List<Values<A>> results = new ArrayList<>();
    for (Expr.Case branch : match.cases()) {
      results.add(attempt(branch, frame));
      int undecided = branch.tests().size() - Casts.sureTests(match, branch, scrutinee);
      if (decides && undecided < branch.tests().size()) {
        if (undecided == 0) {
          break;
        }
        failedGuards++;
      }
    }
    failedGuards = outside;
    return Values.joinAll(results);
  }

  private Values<A> attempt(Expr.Case branch, Frame<A> frame) {
    for (Expr test : branch.tests()) {
      evaluator.eval(test, frame);
      if (test instanceof Expr.Let let
          && let.value() instanceof Expr.Cast
          && frame.locals.getOrDefault(let.variable(), domain.plain()).isEmpty()) {
        return Values.none();
      }
    }
    return evaluator.eval(branch.body(), frame);
  }

  <T> T perhaps(Supplier<T> code) {
    conditions++;
    T result = code.get();
    conditions--;
    return result;
  }
}
