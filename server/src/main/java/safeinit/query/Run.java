package safeinit.query;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One execution of a query: what it has read, and the cycle that it turned out to be in. */
final class Run {
  static final long NO_CYCLE = Long.MAX_VALUE;

  final Query<?> query;
  final @Nullable Run caller;

  /**
   * Runs are numbered as they start. This and {@link #oldestReached} are Tarjan's index and link.
   */
  final long number;

  final List<Fact> read = new ArrayList<>();
  long oldestReached = NO_CYCLE;

  /** Whether an assumption made in this round of the cycle has proved too small. */
  boolean unsettled;

  Run(Query<?> query, @Nullable Run caller, long number) {
    this.query = query;
    this.caller = caller;
    this.number = number;
  }

  void record(Fact fact) {
    if (fact.recordedBy != number) {
      fact.recordedBy = number;
      read.add(fact);
    }
  }

  void reach(long run) {
    oldestReached = Math.min(oldestReached, run);
  }

  /** Leaves no cached result, so the caller answers for all that was read. */
  void handOver() {
    if (caller != null) {
      for (Fact fact : read) {
        caller.record(fact);
      }
    }
  }
}
