package safeinit.instances;

import safeinit.core.Expr;
import safeinit.evaluation.Observer;
import safeinit.evaluation.Values;

/** Ends each part of a {@link DryRun}, which merges nothing and so might not end by itself. */
final class DryBudget implements Observer<DryValue> {
  private static final int MOST_CALLS = 500;

  /** With a few huge methods, the number of calls alone would be no bound. */
  private static final int MOST_EXPRESSIONS = 10_000;

  private static final int DEEPEST = 60;

  private int calls;
  private int expressions;
  private boolean refusedAny;

  /** Starts the next part. */
  void renew() {
    calls = 0;
    expressions = 0;
  }

  boolean isExceeded() {
    return calls >= MOST_CALLS || expressions >= MOST_EXPRESSIONS;
  }

  /** Counts a call, if it may be made with so many others in progress. */
  boolean allowsCall(int depth) {
    if (depth >= DEEPEST || isExceeded()) {
      refusedAny = true;
      return false;
    }
    calls++;
    return true;
  }

  boolean hasRefusedAny() {
    return refusedAny;
  }

  @Override
  public void saw(Expr expr, Values<DryValue> value) {
    expressions++;
  }
}
