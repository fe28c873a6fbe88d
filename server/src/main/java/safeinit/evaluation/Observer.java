package safeinit.evaluation;

import safeinit.core.Expr;
import safeinit.symbols.Member;

/**
 * Is told the value of each expression that an evaluator walks, for those who show values to
 * people.
 */
public interface Observer<A> {
  void saw(Expr expr, Values<A> value);

  /** The object whose construction is being checked has got one more field. */
  default void assigned(Member field) {}

  static <A> Observer<A> nobody() {
    return (expr, value) -> {};
  }
}
