package safeinit.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static safeinit.lsp.FakeEditor.text;

import com.google.gson.JsonObject;
import java.io.FilterInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import safeinit.cli.Main;
import safeinit.fixtures.ManyClasses;

/** What only a real process shows: exit statuses, standard output and the heap. */
@Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ProcessTest {
  private FakeEditor editor;

  @AfterEach
  void disconnect() throws IOException {
    editor.wire.close();
  }

  private void launch(String... javaArguments) throws IOException {
    editor = new FakeEditor(Wire.toProcess(javaArguments));
  }

  @Test
  void eachPhaseRefusesWhatDoesNotBelongInIt() throws IOException {
    launch(Main.class.getName(), "lsp", "--stdio");
    assertThat(errorOf("shutdown")).isEqualTo("-32002");
    editor.open("untitled:early", "class Early");

    assertThat(text(editor.startWith(Map.of()), "result.serverInfo.name")).isEqualTo("safeinit");
    assertThat(errorOf("initialize")).isEqualTo("-32600");
    assertThat(errorOf("textDocument/foldingRange")).isEqualTo("-32601");

    JsonObject response = editor.request("shutdown", Map.of());
    assertThat(response.keySet()).containsExactlyInAnyOrder("jsonrpc", "id", "result");
    assertThat(response.get("result").isJsonNull()).isTrue();
    assertThat(errorOf("shutdown")).isEqualTo("-32600");

    editor.notify("exit", Map.of());
    assertThat(editor.wire.awaitExit()).isZero();
    assertThat(editor.all(FakeEditor.PUBLISH)).isEmpty();
  }

  @Test
  void exitWithoutShutdownIsAFailure() throws IOException {
    launch(Main.class.getName(), "lsp");
    editor.notify("exit", Map.of());
    assertThat(editor.wire.awaitExit()).isOne();
  }

  @Test
  void endsWhenItsInputCloses() throws IOException {
    launch(Main.class.getName(), "lsp");
    editor.request("initialize", Map.of());
    editor.wire.close();
    assertThat(editor.wire.awaitExit()).isOne();
  }

  @Test
  void endsWhenTheEditorsProcessDies() throws IOException {
    Process standIn = new ProcessBuilder("sleep", "180").start();
    try {
      launch(Main.class.getName(), "lsp");
      editor.request("initialize", Map.of("processId", standIn.pid()));
    } finally {
      standIn.destroy();
    }
    assertThat(editor.wire.awaitExit()).isOne();
  }

  @Test
  void aStrayPrintDoesNotBreakTheFraming() throws IOException {
    launch(Chatty.class.getName());
    editor.start();
    editor.open("untitled:1", ServerFixture.faulty("Stray"));
    assertThat(editor.awaitAnswer("untitled:1")).hasSize(1);
  }

  /** Text that is new each time makes a parser's caches grow, if anything does. */
  @Test
  void aLongSessionFitsASmallHeap() throws IOException {
    launch("-Xmx48m", "-XX:+ExitOnOutOfMemoryError", Main.class.getName(), "lsp");
    editor.start();
    editor.open("untitled:1", "");
    String[] words =
        "( ) [ ] { } => = , . : ; + * _ if else new val def class match case 1 \n".split(" ", -1);
    Random random = new Random(1);
    for (int edit = 0; edit < 1000; edit++) {
      StringBuilder text = new StringBuilder("class Typed { val field = ");
      for (int word = 0; word < 200; word++) {
        text.append(word % 3 == 0 ? "name" + edit : words[random.nextInt(words.length)])
            .append(' ');
      }
      editor.replaceText("untitled:1", text + "\n// " + "padding ".repeat(8000));
      editor.awaitAnswer("untitled:1");
    }
    editor.replaceText("untitled:1", ServerFixture.faulty("Last"));
    assertThat(editor.awaitAnswer("untitled:1")).hasSize(1);
  }

  @Test
  void aFullHeapIsShownWithItsSettingAndEndsTheServer(@TempDir Path root) throws IOException {
    ManyClasses.writeTo(root);
    launch("-Xmx24m", "-XX:+UseSerialGC", Main.class.getName(), "lsp");
    editor.start(root.toUri().toString());
    assertThat(text(editor.await("window/showMessage"), "message"))
        .contains("out of memory", "SAFEINIT_JAVA_OPTS=-Xmx");
    assertThat(editor.wire.awaitExit()).isEqualTo(3);
  }

  private String errorOf(String method) {
    return text(editor.request(method, Map.of()), "error.code");
  }

  /** A server in whose process something prints whenever input is read. */
  static final class Chatty {
    private Chatty() {}

    public static void main(String[] args) {
      System.setIn(
          new FilterInputStream(System.in) {
            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
              System.out.println("stray");
              return super.read(buffer, offset, length);
            }
          });
      System.exit(Launch.serveStandardStreams());
    }
  }
}
