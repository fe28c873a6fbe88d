package safeinit.query;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.BooleanSupplier;

/**
 * The clock and the stacks that queries share.
 *
 * <p>An engine is of one of two kinds. One that follows edits records what each query reads, and
 * one thread uses it at a time. One {@linkplain #forOneCheck for one check} records nothing, keeps
 * only results, and can {@linkplain #runTogether use several threads}.
 */
public final class Engine {
  private static final int LOOKS_IN_A_STEP = 64;

  private final BooleanSupplier cancelled;
  private final Map<String, LongAdder> counters = new ConcurrentHashMap<>();
  private final QueryStack ownStack = new QueryStack();

  /** Whether no input changes once a query has read it. */
  final boolean checksOnce;

  final Claims claims = new Claims();
  final Wave wave = new Wave(this);
  final Provisional provisional = new Provisional(this);

  private int revision = 1;

  private long looks;
  private long stepsLeft = Long.MAX_VALUE;

  /** An engine that follows edits. */
  public Engine(BooleanSupplier cancelled) {
    this(cancelled, false);
  }

  private Engine(BooleanSupplier cancelled, boolean checksOnce) {
    this.cancelled = cancelled;
    this.checksOnce = checksOnce;
  }

  /** An engine whose inputs are set before the first question about them, and never again. */
  public static Engine forOneCheck() {
    return new Engine(() -> false, true);
  }

  public boolean checksOnce() {
    return checksOnce;
  }

  /**
   * For an engine for one check: runs the tasks on so many threads, starting them in order. A task
   * may be unwound and run again, so it should do nothing but ask queries.
   *
   * @param prepareThread runs first on each new thread
   */
  public void runTogether(List<Runnable> tasks, int threads, Runnable prepareThread) {
    if (!checksOnce) {
      throw new IllegalStateException("an engine that follows edits has one thread");
    }
    new SharedTasks(this, tasks).runOn(threads, prepareThread);
  }

  /** Long computations call this between queries. */
  public void checkCancelled() {
    if (!checksOnce && (--stepsLeft < 0 || cancelled.getAsBoolean())) {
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
    return stack().current == null;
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
    counters.computeIfAbsent(what, unused -> new LongAdder()).increment();
  }

  public Map<String, Long> counts() {
    Map<String, Long> counts = new TreeMap<>();
    counters.forEach((what, count) -> counts.put(what, count.sum()));
    return counts;
  }

  int revision() {
    return revision;
  }

  void nextRevision() {
    revision++;
  }

  long runs() {
    return ownStack.runs;
  }

  Query<?> running() {
    return Objects.requireNonNull(stack().current, "no query is running").query;
  }

  QueryStack stack() {
    return checksOnce && Thread.currentThread() instanceof QueryThread helper
        ? helper.stack
        : ownStack;
  }

  void record(Fact fact) {
    Run current = checksOnce ? null : ownStack.current;
    if (current != null) {
      current.record(fact);
    }
  }

  void reach(long run) {
    Run current = stack().current;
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
    QueryStack stack = stack();
    Run run = new Run(query, stack.current, ++stack.runs);
    stack.current = run;
    return run;
  }

  void finish(Run run) {
    stack().current = run.caller;
  }
}
