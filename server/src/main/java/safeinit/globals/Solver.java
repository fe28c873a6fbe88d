package safeinit.globals;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import safeinit.evaluation.Values;
import safeinit.query.Engine;
import safeinit.query.LimitExceeded;

/**
 * Computes least fixed points on demand. Each unknown knows who read it, so when one grows only its
 * readers are evaluated again, and only if they are asked for again.
 */
final class Solver {
  /** Real objects need some tens of thousands at most. */
  private static final int MOST_EVALUATIONS = 2_000_000;

  /** A heap cell or a routine's result. It only grows. */
  static class Unknown<V> {
    V value;
    private final Set<Unknown<?>> readers = new HashSet<>(2);
    private boolean stable;
    private boolean running;

    Unknown(V bottom) {
      value = bottom;
    }
  }

  private final Engine engine;
  private @Nullable Unknown<?> reader;
  private int evaluations;

  Solver(Engine engine) {
    this.engine = engine;
  }

  <V> V read(Unknown<V> unknown) {
    if (reader != null) {
      unknown.readers.add(reader);
    }
    return unknown.value;
  }

  /** {@code joined} is the old value itself if nothing is new. */
  <V> void grow(Unknown<V> unknown, V joined) {
    if (joined == unknown.value) {
      return;
    }
    unknown.value = joined;
    Deque<Unknown<?>> affected = new ArrayDeque<>();
    for (Unknown<?> next = unknown; next != null; next = affected.poll()) {
      for (Unknown<?> one : next.readers) {
        if (one.stable) {
          one.stable = false;
          affected.add(one);
        }
      }
      next.readers.clear();
    }
  }

  /**
   * Evaluates until nothing that the evaluation read has grown. A recursive call gets the value so
   * far.
   */
  <A> Values<A> solve(Unknown<Values<A>> unknown, Supplier<Values<A>> evaluation) {
    Unknown<?> caller = reader;
    if (!unknown.running) {
      unknown.running = true;
      while (!unknown.stable) {
        if (++evaluations > MOST_EVALUATIONS) {
          throw new LimitExceeded(
              "it needed more than " + MOST_EVALUATIONS + " method evaluations");
        }
        engine.checkCancelled();
        unknown.stable = true;
        reader = unknown;
        Values<A> result = evaluation.get();
        grow(unknown, unknown.value.join(result));
      }
      unknown.running = false;
    }
    reader = caller;
    return read(unknown);
  }

  /** For a step of the initializer itself, which runs once: later growth does not concern it. */
  void settle(Runnable step) {
    solve(
        new Unknown<>(Values.<Ref>none()),
        () -> {
          step.run();
          return Values.none();
        });
  }
}
