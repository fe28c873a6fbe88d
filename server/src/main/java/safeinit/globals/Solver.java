package safeinit.globals;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import safeinit.evaluation.Values;
import safeinit.query.Engine;

/**
 * Computes least fixed points on demand. Each unknown knows who read it, so when one grows only its
 * readers are evaluated again, and only if the present step of the initializer still reaches them.
 */
final class Solver {
  private enum State {
    STABLE,
    /** Something that it calls may grow. */
    SUSPECT,
    /** Something that it read has grown. */
    STALE
  }

  /** A heap cell or a routine's result. It only grows. */
  static class Unknown<V> {
    V value;
    private final Set<Result> readers = new LinkedHashSet<>(2);

    Unknown(V bottom) {
      value = bottom;
    }
  }

  /** The result of a routine in one context. */
  static final class Result extends Unknown<Values<Ref>> {
    private final Set<Result> callees = new LinkedHashSet<>(2);
    private Supplier<Values<Ref>> evaluation = Values::none;
    private State state = State.STALE;
    private int runsLeft;
    private boolean running;
    private int evaluatedInStep;

    /** After {@code mostRuns} evaluations it keeps its value, whatever else grows. */
    Result(int mostRuns) {
      super(Values.none());
      this.runsLeft = mostRuns;
    }
  }

  private final Engine engine;
  private @Nullable Result reader;

  private int step;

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
    for (Result stale : unknown.readers) {
      suspect(stale);
      stale.state = State.STALE;
    }
    unknown.readers.clear();
  }

  private static void suspect(Result result) {
    if (result.state == State.STABLE) {
      result.state = State.SUSPECT;
      ((Unknown<?>) result).readers.forEach(Solver::suspect);
    }
  }

  /**
   * Evaluates until nothing that the evaluation read has grown. A recursive call gets the value so
   * far.
   */
  Values<Ref> solve(Result result, Supplier<Values<Ref>> evaluation) {
    if (!result.running) {
      result.evaluation = evaluation;
      stabilize(result);
    }
    if (reader != null) {
      reader.callees.add(result);
    }
    return read(result);
  }

  /** For a step of the initializer itself, which runs once: later growth does not concern it. */
  void settle(Runnable code) {
    step++;
    solve(
        new Result(Integer.MAX_VALUE),
        () -> {
          code.run();
          return Values.none();
        });
  }

  private void stabilize(Result result) {
    Result caller = reader;
    result.running = true;
    while (result.state != State.STABLE) {
      // Callees remember the path that they were called by, which is out of date in a later step.
      boolean calleesSuffice = result.state == State.SUSPECT && result.evaluatedInStep == step;
      result.state = State.STABLE;
      if (calleesSuffice) {
        for (Result callee : result.callees) {
          if (!callee.running && result.state != State.STALE) {
            stabilize(callee);
          }
        }
      } else if (result.runsLeft-- > 0) {
        evaluate(result);
      }
    }
    result.running = false;
    reader = caller;
  }

  private void evaluate(Result result) {
    engine.checkCancelled();
    reader = result;
    result.callees.clear();
    result.evaluatedInStep = step;
    Values<Ref> value = result.evaluation.get();
    grow(result, result.value.join(value));
  }
}
