package safeinit.lsp;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import safeinit.memory.OutOfMemory;

/**
 * The one thread that analyzes. Jobs run in the order in which they came, so a request sees just
 * the edits that were sent before it. Background work fills the time between, and gives way to any
 * job.
 */
final class Worker {
  /** The analyses recurse as deeply as programs nest and call. Only pages in use take memory. */
  private static final long STACK_BYTES = 1L << 30;

  private final BlockingQueue<Runnable> jobs = new LinkedBlockingQueue<>();
  private final Log log;

  // Only the worker's own thread touches these.
  private @Nullable CompletableFuture<?> answering;
  private boolean stopped;

  Worker(Log log) {
    this.log = log;
  }

  /**
   * Starts the thread.
   *
   * @param background does a small step, and says whether there are more
   * @param onDeath runs if the thread ends without having been stopped
   */
  void start(BooleanSupplier background, Runnable onDeath) {
    Thread thread = new Thread(null, () -> run(background), "worker", STACK_BYTES);
    thread.setDaemon(true);
    thread.setUncaughtExceptionHandler(
        (dead, failure) -> {
          try {
            OutOfMemory.exitIfCauseOf(failure);
            log.failure("The server cannot go on.", failure);
          } finally {
            onDeath.run();
          }
        });
    thread.start();
  }

  /** Queues a quick change of what the worker owns. */
  void submit(Runnable change) {
    jobs.add(change);
  }

  /** Queues a request's work. Cancelling the answer stops it at its next poll. */
  <T extends @Nullable Object> CompletableFuture<T> ask(Supplier<T> question) {
    CompletableFuture<T> answer = new CompletableFuture<>();
    submit(() -> answer(question, answer));
    return answer;
  }

  /** Ends the thread after the jobs that are queued. */
  void stop() {
    submit(() -> stopped = true);
  }

  /** Whether the work in hand should end now, with a {@link CancellationException}. */
  boolean isCancelled() {
    return answering == null ? !jobs.isEmpty() : answering.isCancelled();
  }

  private void run(BooleanSupplier background) {
    while (!stopped) {
      nextJob().run();
      boolean more = !stopped;
      while (more && jobs.isEmpty()) {
        more = step(background);
      }
    }
  }

  private Runnable nextJob() {
    try {
      return jobs.take();
    } catch (InterruptedException interrupt) {
      throw new IllegalStateException("The worker was interrupted.", interrupt);
    }
  }

  private static boolean step(BooleanSupplier background) {
    try {
      return background.getAsBoolean();
    } catch (CancellationException gaveWay) {
      return true;
    }
  }

  private <T extends @Nullable Object> void answer(
      Supplier<T> question, CompletableFuture<T> answer) {
    answering = answer;
    try {
      if (!answer.isCancelled()) {
        answer.complete(question.get());
      }
    } catch (RuntimeException | StackOverflowError failure) {
      OutOfMemory.rethrowIfCauseOf(failure);
      if (answer.completeExceptionally(failure)) {
        log.failure("A request failed.", failure);
      }
    } finally {
      answering = null;
    }
  }
}
