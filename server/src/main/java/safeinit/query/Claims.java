package safeinit.query;

import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.CancellationException;

/**
 * Lets several threads share the queries of a program that does not change.
 *
 * <p>A thread claims a query before it runs it, and any other that needs the result waits. So each
 * query runs on one thread, and the symbols that it makes exist once.
 *
 * <p>Two threads can enter a cycle of queries at different members, and would then wait for each
 * other. The one that would close that circle retreats: it gives up all its unfinished queries,
 * which lets the other evaluate the whole cycle, and then starts its task again.
 */
final class Claims {
  /** Unwinds a thread that would otherwise deadlock. */
  @SuppressWarnings("serial") // It never leaves the thread.
  static final class Retreat extends CancellationException {
    private final transient Query<?> wanted;

    Retreat(Query<?> wanted) {
      this.wanted = wanted;
    }
  }

  /** Returns when the query is finished, or is this thread's to run. */
  void claim(Query<?> query, QueryStack stack) {
    while (!query.tryToClaim(stack)) {
      await(query, stack);
    }
  }

  /** For a thread that has unwound, so that it does not run into the same cycle at once. */
  void awaitEndOf(Retreat retreat, QueryStack stack) {
    await(retreat.wanted, stack);
  }

  /** For a query that some thread waits for, once its owner has been cleared. */
  synchronized void wakeWaiters() {
    notifyAll();
  }

  private synchronized void await(Query<?> query, QueryStack stack) {
    stack.awaited = query;
    try {
      // Said before the look at the owner, so that no release can slip between the two.
      query.markAwaited();
      while (query.owner() != null) {
        if (leadsTo(query, stack)) {
          throw new Retreat(query);
        }
        wait();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } finally {
      stack.awaited = null;
    }
  }

  /** Whether the query's owner waits for this thread, directly or through others. */
  private static boolean leadsTo(Query<?> query, QueryStack stack) {
    Set<QueryStack> seen = new HashSet<>();
    QueryStack owner = query.owner();
    while (owner != null && owner != stack && seen.add(owner)) {
      Query<?> next = owner.awaited;
      owner = next == null ? null : next.owner();
    }
    return owner == stack;
  }
}
