package safeinit.globals;

import safeinit.evaluation.Values;
import safeinit.query.LimitExceeded;

/**
 * Counts the work of one analysis, and tells it when to give up precision.
 *
 * <p>A unit of work is one element of a value that an expression gives or that is read from the
 * heap, so a wide value counts for as much as it costs. Nothing that the analysis counts is cached,
 * and so the same program always reaches a limit at the same place.
 */
final class Effort {
  /** Far more than an initializer that runs a whole application needs, once it merges. */
  static final int USUAL_LIMIT = 20_000_000;

  /** The limit of a search that only adds to what another has found. */
  static final int EXTRA_SEARCH_LIMIT = 50_000;

  private final int mergesAfter;
  private final int limit;
  private int spent;

  Effort(Precision precision, int limit) {
    this.mergesAfter = precision.mergesAfter;
    this.limit = limit;
  }

  void spendOn(Values<Ref> value) {
    spent += Math.max(1, value.size());
    if (spent > limit) {
      throw new LimitExceeded("it needed more than " + limit + " steps");
    }
  }

  /**
   * Whether the analysis has stopped telling calls and objects apart. From then on a routine has
   * one context for each receiver, a value is only an address, and new objects share one region. So
   * the number of different values, and with it the work, is bounded by the size of the code.
   */
  boolean isMerging() {
    return spent > mergesAfter;
  }

  /** The height to keep a value to, where an analysis that does not merge keeps {@code wanted}. */
  int height(int wanted) {
    return isMerging() ? 1 : wanted;
  }
}
