package safeinit.memory;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import safeinit.cli.Main;
import safeinit.fixtures.Jvm;
import safeinit.fixtures.ManyClasses;

/** Real processes with small heaps. The server's are in {@code lsp.ProcessTest}. */
@Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class OutOfMemoryTest {
  /** With four processors, most of the parsing is on threads other than the command's own. */
  @ParameterizedTest
  @ValueSource(strings = {"-XX:ActiveProcessorCount=1", "-XX:ActiveProcessorCount=4"})
  void theCommandNamesTheSettingAndNothingElse(String processors, @TempDir Path root)
      throws Exception {
    ManyClasses.writeTo(root);
    assertEndsWithMessage(
        Jvm.with(
            "-Xmx16m",
            "-XX:+UseParallelGC",
            processors,
            Main.class.getName(),
            "check",
            root.toString()));
  }

  @Test
  void aProcessThatWouldCollectForEverIsEnded() throws Exception {
    assertEndsWithMessage(Jvm.with("-Xmx64m", "-XX:+UseSerialGC", Thrasher.class.getName()));
  }

  @Test
  void anErrorInsideAnExceptionIsThrownAgain() {
    OutOfMemoryError error = new OutOfMemoryError("Java heap space");
    Exception wrapped = new IllegalStateException(new IllegalArgumentException(error));
    assertThatThrownBy(() -> OutOfMemory.rethrowIfCauseOf(wrapped)).isSameAs(error);
    assertThatCode(() -> OutOfMemory.rethrowIfCauseOf(new IllegalStateException()))
        .doesNotThrowAnyException();
  }

  private static void assertEndsWithMessage(ProcessBuilder command) throws Exception {
    Process process = command.redirectErrorStream(true).start();
    assertThat(new String(process.getInputStream().readAllBytes(), UTF_8))
        .matches(
            "safeinit: out of memory in a heap of about \\d+ MB; .*SAFEINIT_JAVA_OPTS=-Xmx1g\n");
    assertThat(process.waitFor()).isEqualTo(2);
  }

  /** Leaves so little free that each allocation succeeds, but only after a full collection. */
  static final class Thrasher {
    private record Node(Node next) {}

    static Node kept;
    static volatile byte[] garbage = new byte[4 << 20];

    private Thrasher() {}

    public static void main(String[] args) {
      try {
        while (true) {
          kept = new Node(kept);
        }
      } catch (OutOfMemoryError full) {
        garbage = null;
      }
      OutOfMemory.exitWith(2);
      // The limit keeps a failed test from leaving the process behind.
      for (int round = 0; round < 1_000_000; round++) {
        garbage = new byte[8 << 10];
      }
    }
  }
}
