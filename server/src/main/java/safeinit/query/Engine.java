package safeinit.query;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** The clock and the stack that queries share. One thread uses it at a time. */
public final class Engine {
  private final BooleanSupplier cancelled;
  private final Map<String, long[]> counters = new HashMap<>();

  /** Queries that have a tentative result, and wait for their cycle to settle. */
  final List<Query<?>> tentative = new ArrayList<>();

  final Wave wave = new Wave(this);

  private @Nullable Run current;
  private int revision = 1;
  private long runs;

  public Engine(BooleanSupplier cancelled) {
    this.cancelled = cancelled;
  }

  /** Long computations call this between queries. */
  public void checkCancelled() {
    if (cancelled.getAsBoolean()) {
      throw new CancellationException();
    }
  }

  /** Whether no query is running. */
  public boolean isIdle() {
    return current == null;
  }

  /** Says of the running query that it is not to be run again before someone asks for it. */
  public void markCostly() {
    running().costly = true;
  }

  /**
   * Between questions: finds out what the changes so far can affect. That is worth its time before
   * questions about much of the program, which then cost nothing where nothing has changed.
   */
  public void spreadChanges() {
    wave.spread();
  }

  /**
   * Between questions: lets go of queries that are out of use, at the price of verifying each other
   * one once more. Changes are not followed before the first epoch.
   */
  public void startEpoch() {
    wave.startEpoch();
  }

  public void count(String what) {
    counters.computeIfAbsent(what, unused -> new long[1])[0]++;
  }

  public Map<String, Long> counts() {
    Map<String, Long> counts = new TreeMap<>();
    counters.forEach((what, count) -> counts.put(what, count[0]));
    return counts;
  }

  int revision() {
    return revision;
  }

  void nextRevision() {
    revision++;
  }

  long runs() {
    return runs;
  }

  Query<?> running() {
    return Objects.requireNonNull(current, "no query is running").query;
  }

  void record(Fact fact) {
    if (current != null) {
      current.record(fact);
    }
  }

  void reach(long run) {
    if (current != null) {
      current.reach(run);
    }
  }

  Run start(Query<?> query) {
    checkCancelled();
    current = new Run(query, current, ++runs);
    return current;
  }

  void finish(Run run) {
    current = run.caller;
  }
}
