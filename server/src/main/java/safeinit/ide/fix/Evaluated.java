package safeinit.ide.fix;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import safeinit.core.Expr;
import safeinit.evaluation.Observer;
import safeinit.evaluation.Values;
import safeinit.globals.ObjectChecker;
import safeinit.globals.Ref;
import safeinit.ide.Expressions;

/** The expressions that the objects behind a problem evaluate, and their values. */
final class Evaluated implements Observer<Ref> {
  // Hashing an expression would walk all of it.
  private final IdentityHashMap<Expr, Values<Ref>> values = new IdentityHashMap<>();
  private final List<Expr> calls = new ArrayList<>();

  static Evaluated by(Problem problem) {
    Evaluated evaluated = new Evaluated();
    ObjectChecker checker = problem.project().checks().objects();
    problem.objects().forEach(object -> checker.observe(object, evaluated));
    return evaluated;
  }

  @Override
  public void saw(Expr expr, Values<Ref> value) {
    if (!values.containsKey(expr) && Expressions.siteOfCall(expr).isPresent()) {
      calls.add(expr);
    }
    values.merge(expr, value, Values::join);
  }

  /** Calls, field reads and creations, in the order that they first end. */
  List<Expr> calls() {
    return calls;
  }

  Values<Ref> valueOf(Expr expr) {
    return values.getOrDefault(expr, Values.none());
  }
}
