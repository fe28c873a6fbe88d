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

  int nextRevision() {
    return ++revision;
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
