package safeinit.globals;

import safeinit.core.Expr;
import safeinit.evaluation.Observer;
import safeinit.evaluation.Values;
import safeinit.query.LimitExceeded;

/** Stops an analysis that is only an extra, once it has evaluated so many expressions. */
final class ExpressionBudget implements Observer<Ref> {
  private static final int MOST_EXPRESSIONS = 30_000;

  private int expressions;

  @Override
  public void saw(Expr expr, Values<Ref> value) {
    if (++expressions > MOST_EXPRESSIONS) {
      throw new LimitExceeded("it needed more than " + MOST_EXPRESSIONS + " expressions");
    }
  }
}
