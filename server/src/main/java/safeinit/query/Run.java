package safeinit.query;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One execution of a query: what it has read, and the cycle that it turned out to be in. */
final class Run {
  static final long NO_CYCLE = Long.MAX_VALUE;

  private static final Fact[] NO_FACTS = {};

  final Query<?> query;
  final @Nullable Run caller;

  /**
   * Runs are numbered as they start. This and {@link #oldestReached} are Tarjan's index and link.
   */
  final long number;

  /** Facts, and the runs that handed theirs over. */
  private final List<Object> read = new ArrayList<>();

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
    if (caller != null && !read.isEmpty()) {
      caller.read.add(this);
    }
  }

  /** In the order that they were read. */
  Fact[] facts() {
    if (read.isEmpty()) {
      return NO_FACTS;
    }
    List<Fact> facts = new ArrayList<>(read.size());
    collect(facts);
    return facts.toArray(NO_FACTS);
  }

  private void collect(List<Fact> facts) {
    for (Object entry : read) {
      if (entry instanceof Run handedOver) {
        handedOver.collect(facts);
      } else {
        facts.add((Fact) entry);
      }
    }
  }
}
