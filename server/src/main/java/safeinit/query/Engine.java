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
  private static final int LOOKS_IN_A_STEP = 64;

  private final BooleanSupplier cancelled;
  private final Map<String, long[]> counters = new HashMap<>();

  /** Queries that have a tentative result, and wait for their cycle to settle. */
  final List<Query<?>> tentative = new ArrayList<>();

  final Wave wave = new Wave(this);
  final Provisional provisional = new Provisional(this);

  private @Nullable Run current;
  private int revision = 1;
  private long runs;
  private long looks;
  private long stepsLeft = Long.MAX_VALUE;

  public Engine(BooleanSupplier cancelled) {
    this.cancelled = cancelled;
  }

  /** Long computations call this between queries. */
  public void checkCancelled() {
    if (--stepsLeft < 0 || cancelled.getAsBoolean()) {
      throw new CancellationException();
    }
  }

  /**
   * Between questions: whether the work ends in so many steps. If not, what it finished is kept.
   */
  public boolean endsWithin(int steps, Runnable work) {
    stepsLeft = steps;
    try {
      work.run();
      return true;
    } catch (CancellationException e) {
      if (stepsLeft >= 0) {
        throw e;
      }
      return false;
    } finally {
      stepsLeft = Long.MAX_VALUE;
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
   * Between questions: says that inputs are about to change. A run that never says so keeps no
   * track of who reads what.
   */
  public void expectChanges() {
    wave.renewIfDue();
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

  /** Verifying takes long too, if there is enough of it. */
  void pace() {
    if (++looks % LOOKS_IN_A_STEP == 0) {
      checkCancelled();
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
