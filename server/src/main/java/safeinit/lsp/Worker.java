package safeinit.lsp;

import java.time.Duration;
import java.util.Queue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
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

  /**
   * For each edit among the jobs that has not been answered, a way to answer it without the
   * analysis.
   */
  private final Queue<Runnable> waitingEdits = new ConcurrentLinkedQueue<>();

  private final Log log;

  // Only the worker's own thread changes these.
  private @Nullable CompletableFuture<?> answering;
  private boolean answerGoesStale;
  private boolean stopped;
  private @Nullable Thread thread;

  /** When the request or the background step in hand began. */
  private long startNanos;

  private long shieldNanos;
  private long editWaitNanos = Long.MAX_VALUE;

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
    Thread own = new Thread(null, () -> run(background), "worker", STACK_BYTES);
    own.setDaemon(true);
    own.setUncaughtExceptionHandler(
        (dead, failure) -> {
          try {
            OutOfMemory.exitIfCauseOf(failure);
            log.failure("The server cannot go on.", failure);
          } finally {
            onDeath.run();
          }
        });
    own.start();
  }

  /** Queues a quick change of what the worker owns. */
  void submit(Runnable change) {
    jobs.add(change);
  }

  /**
   * Queues an edit.
   *
   * @param meanwhile runs in the midst of other work, if that keeps the edit waiting
   */
  void submitEdit(Runnable change, Runnable meanwhile) {
    waitingEdits.add(meanwhile);
    submit(
        () -> {
          waitingEdits.remove(meanwhile);
          change.run();
        });
  }

  /** Queues a request's work. Cancelling the answer stops it at its next poll. */
  <T extends @Nullable Object> CompletableFuture<T> ask(Supplier<T> question) {
    return ask(question, false);
  }

  /**
   * For an answer that an edit makes worthless. If it keeps one waiting, it fails with "content
   * modified".
   */
  <T extends @Nullable Object> CompletableFuture<T> askUnlessEdited(Supplier<T> question) {
    return ask(question, true);
  }

  private <T extends @Nullable Object> CompletableFuture<T> ask(
      Supplier<T> question, boolean goesStale) {
    CompletableFuture<T> answer = new CompletableFuture<>();
    submit(
        () -> {
          answerGoesStale = goesStale;
          answer(question, answer);
        });
    return answer;
  }

  /** Sets how long a piece of work may run before it counts as keeping an edit waiting. */
  void letEditsWait(Duration time) {
    editWaitNanos = time.toNanos();
  }

  /** Keeps jobs from interrupting the work in hand, until it has run for this long. */
  void shieldFor(Duration time) {
    shieldNanos = time.toNanos();
  }

  /** Ends the thread after the jobs that are queued. */
  void stop() {
    submit(() -> stopped = true);
  }

  /**
   * Whether the work in hand should end now, with a {@link CancellationException}. If it is to go
   * on though edits are waiting, this has them answered.
   */
  boolean isCancelled() {
    if (answering != null && answering.isCancelled()) {
      return true;
    }
    if (jobs.isEmpty()) {
      return false;
    }
    long elapsed = System.nanoTime() - startNanos;
    if (answering == null && elapsed >= shieldNanos) {
      return true;
    }
    if (waitingEdits.isEmpty() || (answering != null && elapsed < editWaitNanos)) {
      return false;
    }
    if (answering != null && answerGoesStale && elapsed >= shieldNanos) {
      return true;
    }
    // The parser's threads poll too.
    if (Thread.currentThread().equals(thread)) {
      for (Runnable meanwhile; (meanwhile = waitingEdits.poll()) != null; ) {
        meanwhile.run();
      }
    }
    return false;
  }

  private void run(BooleanSupplier background) {
    thread = Thread.currentThread();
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

  private boolean step(BooleanSupplier background) {
    startNanos = System.nanoTime();
    shieldNanos = 0;
    try {
      return background.getAsBoolean();
    } catch (CancellationException gaveWay) {
      return true;
    }
  }

  private <T extends @Nullable Object> void answer(
      Supplier<T> question, CompletableFuture<T> answer) {
    answering = answer;
    startNanos = System.nanoTime();
    shieldNanos = 0;
    try {
      if (!answer.isCancelled()) {
        answer.complete(question.get());
      }
    } catch (CancellationException gaveWay) {
      // If the client has cancelled it, it has its answer already.
      answer.completeExceptionally(
          Router.error(ResponseErrorCode.ContentModified, "A document has changed."));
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
