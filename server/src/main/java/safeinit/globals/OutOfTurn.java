package safeinit.globals;

import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Lets idle threads check objects that the thread which takes them in order has yet to reach.
 *
 * <p>Objects that read each other's fields are analyzed together, and which of several paths a
 * trace then shows depends on the one that was first. So work out of turn ends at the first such
 * cycle.
 */
final class OutOfTurn {
  @SuppressWarnings("serial") // It never leaves the thread.
  private static final class CycleMet extends CancellationException {}

  private final Set<Thread> attempting = ConcurrentHashMap.newKeySet();

  /** Most objects that are left would run into the same cycle. */
  private volatile boolean ended;

  void attempt(Runnable check) {
    if (ended) {
      return;
    }
    attempting.add(Thread.currentThread());
    try {
      check.run();
    } catch (CycleMet met) {
      ended = true;
    } finally {
      attempting.remove(Thread.currentThread());
    }
  }

  /** Unwinds this thread if it works out of turn. */
  void meetCycle() {
    if (attempting.contains(Thread.currentThread())) {
      throw new CycleMet();
    }
  }
}
