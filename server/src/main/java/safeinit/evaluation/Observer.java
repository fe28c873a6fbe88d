package safeinit.evaluation;

import safeinit.core.Expr;

/**
 * Is told the value of each expression that an evaluator walks, for those who show values to
 * people.
 */
public interface Observer<A> {
  void saw(Expr expr, Values<A> value);

  static <A> Observer<A> nobody() {
    return (expr, value) -> {};
  }
}
