package safeinit.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static safeinit.lsp.FakeEditor.text;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The real connection and worker, with work that ends only when it is cancelled. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class WorkerTest {
  private final Semaphore spinning = new Semaphore(0);
  private final CompletableFuture<Integer> exit = new CompletableFuture<>();
  private volatile Duration shield = Duration.ZERO;
  private final AtomicBoolean released = new AtomicBoolean();
  private FakeEditor editor;

  @BeforeEach
  void connect() throws IOException {
    editor = new FakeEditor(Wire.toThread(this::serve));
  }

  @AfterEach
  void disconnect() throws IOException {
    editor.wire.close();
  }

  private int serve(InputStream in, OutputStream out) {
    Router router = new Router();
    Connection connection = new Connection(out, router);
    Worker worker = new Worker(new Log(connection.client()));
    List<String> notes = new ArrayList<>();
    Map<String, Supplier<?>> questions =
        Map.of(
            "notes", () -> String.join(" ", notes),
            "spin", () -> spin(worker),
            "fail", () -> notes.get(-1),
            "die",
                () -> {
                  throw new OutOfMemoryError("feigned");
                });
    questions.forEach(
        (name, question) -> router.onRequest(name, JsonElement.class, any -> worker.ask(question)));
    router.onNotification(
        "note", JsonElement.class, note -> worker.submit(() -> notes.add(text(note, "text"))));
    router.onRequest("hints", JsonElement.class, any -> worker.askUnlessEdited(() -> spin(worker)));
    router.onNotification(
        "edit",
        JsonElement.class,
        any ->
            worker.submitEdit(
                () -> notes.add("edited"), () -> new Log(connection.client()).info("meanwhile")));
    worker.letEditsWait(Duration.ZERO);
    worker.start(
        () -> {
          worker.shieldFor(shield);
          return spin(worker);
        },
        () -> exit.complete(1));
    connection.listen(in, () -> exit.complete(0));
    int status = exit.join();
    worker.stop();
    return status;
  }

  private boolean spin(Worker worker) {
    spinning.release();
    while (!worker.isCancelled() && !released.getAndSet(false)) {
      Thread.onSpinWait();
    }
    throw new CancellationException();
  }

  @Test
  void backgroundWorkGivesWayToARequestAndResumes() {
    editor.notify("note", Map.of("text", "first"));
    spinning.acquireUninterruptibly();
    assertThat(text(editor.request("notes", Map.of()), "result")).isEqualTo("first");
    spinning.acquireUninterruptibly();
  }

  @Test
  void aCancelledRequestIsAnsweredAndItsWorkStops() {
    int running = editor.sendRequest("spin", Map.of());
    spinning.acquireUninterruptibly();
    int queued = editor.sendRequest("die", Map.of());
    editor.notify("note", Map.of("text", "before"));
    int kept = editor.sendRequest("notes", Map.of());
    editor.notify("note", Map.of("text", "after"));

    for (int id : List.of(queued, running)) {
      editor.notify("$/cancelRequest", Map.of("id", id));
      assertThat(text(editor.awaitResponse(id), "error.code")).isEqualTo("-32800");
    }
    assertThat(text(editor.awaitResponse(kept), "result")).isEqualTo("before");
    assertThat(editor.all("window/logMessage")).isEmpty();
  }

  @Test
  void aStormOfCancellationsLeavesNoRequestUnanswered() {
    List<Integer> ids = new ArrayList<>();
    for (int i = 0; i < 300; i++) {
      ids.add(editor.sendRequest(i % 2 == 0 ? "spin" : "notes", Map.of()));
      editor.notify("$/cancelRequest", Map.of("id", ids.get(i)));
    }
    ids.add(editor.sendRequest("notes", Map.of()));
    ids.forEach(editor::awaitResponse);
    assertThat(editor.received).hasSameSizeAs(ids);
  }

  @Test
  void aShieldedStepGoesOnAndAnswersEditsMeanwhile() {
    shield = Duration.ofDays(1);
    editor.notify("note", Map.of("text", "first"));
    spinning.acquireUninterruptibly();
    editor.notify("edit", Map.of());
    assertThat(text(editor.await("window/logMessage"), "message")).isEqualTo("meanwhile");
    shield = Duration.ZERO;
    released.set(true);
    assertThat(text(editor.request("notes", Map.of()), "result")).isEqualTo("first edited");
  }

  @Test
  void aRequestThatAnEditMakesWorthlessGivesWayToIt() {
    int hints = editor.sendRequest("hints", Map.of());
    editor.notify("edit", Map.of());
    assertThat(text(editor.awaitResponse(hints), "error.code")).isEqualTo("-32801");
    assertThat(text(editor.request("notes", Map.of()), "result")).isEqualTo("edited");
  }

  @Test
  void anyOtherRequestGoesOnAndAnswersEditsMeanwhile() {
    int running = editor.sendRequest("spin", Map.of());
    editor.notify("edit", Map.of());
    assertThat(text(editor.await("window/logMessage"), "message")).isEqualTo("meanwhile");
    editor.notify("$/cancelRequest", Map.of("id", running));
    assertThat(text(editor.awaitResponse(running), "error.code")).isEqualTo("-32800");
  }

  @Test
  void aFailedRequestIsAnsweredAndLogged() {
    assertThat(text(editor.request("fail", Map.of()), "error.code")).isEqualTo("-32603");
    JsonElement logged = editor.findOrAwait(message -> message.has("method"));
    assertThat(text(logged, "params.message")).contains("IndexOutOfBounds");
    assertThat(editor.request("notes", Map.of()).has("result")).isTrue();
  }

  @Test
  void theServerDoesNotOutliveItsWorker() {
    editor.sendRequest("die", Map.of());
    assertThat(text(editor.await("window/logMessage"), "message")).contains("OutOfMemoryError");
    assertThat(editor.wire.awaitExit()).isOne();
  }
}
