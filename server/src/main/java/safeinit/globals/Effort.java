package safeinit.globals;

import safeinit.evaluation.Values;
import safeinit.query.LimitExceeded;

/**
 * Counts the work of one analysis.
 *
 * <p>A unit of work is one element of a value that an expression gives, or that is read from the
 * heap or written to it, so a wide value counts for as much as it costs. Nothing that is counted is
 * cached, and so the same program always reaches a limit at the same place.
 */
final class Effort {
  private final int limit;
  private int spent;

  Effort(int limit) {
    this.limit = limit;
  }

  void spendOn(Values<Ref> value) {
    spent += Math.max(1, value.size());
    if (spent > limit) {
      throw new LimitExceeded("it needed more than " + limit + " steps");
    }
  }

  boolean exceeds(int amount) {
    return spent > amount;
  }
}
