package safeinit.lsp;

import java.util.concurrent.CancellationException;
import safeinit.workspace.Allowance;

/** Cancels the analysis when the work in hand has used up its {@link Allowance}. */
final class Meter {
  private long steps;
  private long lastStep = Long.MAX_VALUE;
  private long deadlineNanos;
  private boolean expired;

  /** For the analysis to poll. */
  boolean hasExpired() {
    if (++steps > lastStep && System.nanoTime() - deadlineNanos >= 0) {
      expired = true;
    }
    return expired;
  }

  /** One that starts now. */
  Allowance allow(Patience.Limit limit) {
    long endNanos = System.nanoTime() + limit.time().toNanos();
    long endStep = steps + limit.steps();
    return new Allowance() {
      @Override
      public boolean attempt(double share, Runnable work) {
        long now = System.nanoTime();
        return run(
            work,
            now + (long) (share * (endNanos - now)),
            steps + (long) (share * (endStep - steps)));
      }

      @Override
      public boolean isSpent() {
        return steps >= endStep && System.nanoTime() - endNanos >= 0;
      }
    };
  }

  private boolean run(Runnable work, long untilNanos, long untilStep) {
    deadlineNanos = untilNanos;
    lastStep = untilStep;
    try {
      work.run();
      return true;
    } catch (CancellationException cancelled) {
      if (!expired) {
        throw cancelled;
      }
      return false;
    } finally {
      lastStep = Long.MAX_VALUE;
      expired = false;
    }
  }
}
