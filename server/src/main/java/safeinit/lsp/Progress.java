package safeinit.lsp;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.eclipse.lsp4j.ProgressParams;
import org.eclipse.lsp4j.WorkDoneProgressBegin;
import org.eclipse.lsp4j.WorkDoneProgressCreateParams;
import org.eclipse.lsp4j.WorkDoneProgressEnd;
import org.eclipse.lsp4j.WorkDoneProgressNotification;
import org.eclipse.lsp4j.WorkDoneProgressReport;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;
import safeinit.lsp.Publisher.Tally;

/** Shows how far checking is: the first pass as the protocol's progress, all passes as a status. */
final class Progress {
  private static final Either<String, Integer> TOKEN = Either.forLeft("safeinit/check");

  /** A pass shorter than this is not announced, or the status would flicker at every key. */
  private static final long QUIET_NANOS = 300_000_000;

  private enum Pass {
    NONE,
    QUIET,
    ANNOUNCED
  }

  private final Client client;
  private final Abilities abilities;
  private Pass pass = Pass.NONE;
  private long startNanos;
  private boolean timed;
  private boolean first;
  private int percentage;

  /** Orders the reports behind the client's consent to the token, which the work does not await. */
  private @Nullable CompletableFuture<Void> reports;

  Progress(Client client, Abilities abilities) {
    this.client = client;
    this.abilities = abilities;
  }

  void begin() {
    first = true;
    if (abilities.showsProgress()) {
      reports = client.createProgress(new WorkDoneProgressCreateParams(TOKEN));
    }
    WorkDoneProgressBegin begin = new WorkDoneProgressBegin();
    begin.setTitle("Checking initialization");
    begin.setPercentage(0);
    report(begin);
  }

  /** Sets a timer, since the worker cannot announce the pass while it is in one long step. */
  synchronized void expectLongStep(Tally tally) {
    start();
    if (pass == Pass.QUIET && !timed) {
      timed = true;
      long started = startNanos;
      CompletableFuture.delayedExecutor(QUIET_NANOS, TimeUnit.NANOSECONDS, Runnable::run)
          .execute(() -> announce(started, tally));
    }
  }

  private synchronized void announce(long started, Tally tally) {
    if (pass == Pass.QUIET && startNanos == started) {
      pass = Pass.ANNOUNCED;
      status("checking", tally);
    }
  }

  private void start() {
    if (pass == Pass.NONE) {
      pass = Pass.QUIET;
      startNanos = System.nanoTime();
      timed = false;
    }
  }

  synchronized void advance(int documents, int waiting, Supplier<Tally> tally) {
    start();
    if (pass == Pass.QUIET && (first || System.nanoTime() - startNanos > QUIET_NANOS)) {
      pass = Pass.ANNOUNCED;
      status("checking", tally.get());
    }
    int done = documents - waiting;
    if (done > 0 && 100 * done / documents > percentage) {
      percentage = 100 * done / documents;
      WorkDoneProgressReport report = new WorkDoneProgressReport();
      report.setPercentage(percentage);
      report.setMessage(done + "/" + documents);
      report(report);
    }
  }

  synchronized void finish(Tally tally) {
    pass = Pass.NONE;
    if (first) {
      first = false;
      WorkDoneProgressEnd end = new WorkDoneProgressEnd();
      end.setMessage(summary(tally));
      new Log(client).info(end.getMessage());
      report(end);
      reports = null;
    }
    status("ready", tally);
  }

  private static String summary(Tally tally) {
    String found = "Files: " + tally.files() + ". Warnings: " + tally.warnings() + ".";
    return tally.unchecked() == 0
        ? found
        : found + " Not wholly checked: " + tally.unchecked() + ".";
  }

  private void report(WorkDoneProgressNotification news) {
    if (reports != null) {
      ProgressParams params = new ProgressParams(TOKEN, Either.forLeft(news));
      reports = reports.thenRun(() -> client.notifyProgress(params));
    }
  }

  private void status(String state, Tally tally) {
    if (abilities.showsStatus()) {
      client.status(
          new Client.Status(
              state,
              tally.files(),
              tally.warnings(),
              tally.unchecked(),
              Client.LibraryStatus.of(tally.missing())));
    }
  }
}
