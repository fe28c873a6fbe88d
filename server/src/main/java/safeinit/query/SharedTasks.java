package safeinit.query;

import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;

/** Tasks that ask queries, and that several threads take from one queue. */
final class SharedTasks {
  private final Engine engine;
  private final Queue<Runnable> queue;

  SharedTasks(Engine engine, List<Runnable> tasks) {
    this.engine = engine;
    this.queue = new ConcurrentLinkedQueue<>(tasks);
  }

  /** The calling thread is one of the threads. A failure on another becomes its own. */
  void runOn(int threads, Runnable prepareThread) {
    List<Future<?>> helpers = new ArrayList<>();
    for (int i = 1; i < threads; i++) {
      FutureTask<?> helper =
          new FutureTask<>(
              () -> {
                prepareThread.run();
                work();
              },
              null);
      new QueryThread(helper, i).start();
      helpers.add(helper);
    }
    work();
    helpers.forEach(SharedTasks::await);
  }

  private void work() {
    try {
      for (Runnable task = queue.poll(); task != null; task = queue.poll()) {
        complete(task);
      }
    } finally {
      queue.clear(); // After a failure, the other threads stop too.
    }
  }

  private void complete(Runnable task) {
    while (true) {
      try {
        task.run();
        return;
      } catch (Claims.Retreat retreat) {
        engine.claims.awaitEndOf(retreat, engine.stack());
      }
    }
  }

  private static void await(Future<?> helper) {
    try {
      helper.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw new IllegalStateException(e);
    }
  }
}
