package safeinit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import safeinit.fixtures.Folder;

/** {@code run}, {@code compare} and {@code check --model}. */
class SinitCommandsTest {
  private static final String EARLY =
      """
      class Gate { val sign: Int = width * 2; val width: Int = 3 }
      object Main { def main(): Unit = { println("before"); println(new Gate().sign) } }
      """;
  private static final String HELPER =
      """
      class Kiln { val hours: Int = usual(); def usual(): Int = 12 }
      object Main { def main(): Unit = println(new Kiln().hours) }
      """;

  private final Folder folder;

  SinitCommandsTest(@TempDir Path root) {
    folder = new Folder(root);
  }

  @Test
  void aStuckRunKeepsItsOutputAndShowsTheTrace() throws Exception {
    Invocation run = on(EARLY, "run");
    assertThat(run.status()).isEqualTo(ExitStatus.FAULTS);
    assertThat(run.out()).isEqualTo("before\n");
    assertThat(run.err())
        .containsSubsequence(
            "error[uninitialized-read]", "`width`", ":1:30", "calls `main`", "constructing `Gate`");
  }

  @Test
  void anEagerRunFollowsTheSchedule() throws Exception {
    String program =
        """
        object A { val n = B.n; println("A") }
        object B { val n = 1; println("B") }
        object Main { def main(): Unit = println("main") }
        """;
    assertThat(on(program, "run")).isEqualTo(new Invocation(ExitStatus.CLEAN, "main\n", ""));
    assertThat(on(program, "run", "--eager").out()).isEqualTo("B\nA\nmain\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "while (true) {} | out-of-fuel",
        "main() | out-of-fuel",
        "var s = \"a\"; while (true) s = s + s | out-of-fuel",
        "new Array[Int](2000000000) | out-of-fuel",
        "val s: String = null; s.length | null-dereference",
        "1 / 0 | division-by-zero",
        "Array(1).apply(1) | index-out-of-bounds",
        "lazy val a: Int = a; a | lazy-cycle",
        "1 + true | type-error",
        "val = | syntax"
      })
  void everyWayToStopHasItsName(String body, String name) throws Exception {
    Invocation run =
        on("object Main { def main(): Unit = { " + body + " } }", "run", "--fuel", "100000");
    assertThat(run.status()).isEqualTo(ExitStatus.FAULTS);
    assertThat(run.err()).startsWith("error[" + name + "]");
  }

  @Test
  void theEntryIsMainsOrTheOnlyOne() throws Exception {
    String other = "class Start { val n = 1; def main: Unit = println(n) }\n";
    assertThat(on(other, "run").out()).isEqualTo("1\n");
    assertThat(on(other + "object Main { def main() = println(2) }", "run").out()).isEqualTo("2\n");
    assertThat(on(other + "def main() = 3", "run").err()).contains("2 methods `main`");
    assertThat(on("class A", "run").status()).isEqualTo(ExitStatus.TROUBLE);
  }

  @Test
  void wrongUsageIsRefused() throws Exception {
    Path scala = folder.write("A.scala", "class A");
    assertThat(
            List.of(
                Invocation.of("run", scala),
                Invocation.of("compare", folder.root().resolve("none.sinit")),
                Invocation.of("check", "--model", "modes", scala),
                on(HELPER, "run", "--fuel", "-1"),
                on(HELPER, "check", "--model", "masks")))
        .allMatch(refused -> refused.status() == ExitStatus.TROUBLE && !refused.err().isEmpty());
  }

  @Test
  void theFlagOverridesTheDirective() throws Exception {
    String program = "//> using model modes\n" + HELPER;
    assertThat(on(program, "check").out()).contains("error[model-violation]");
    assertThat(on(program, "check", "--model", "abstract").status()).isEqualTo(ExitStatus.CLEAN);
    assertThat(on(HELPER, "check", "--model", "freedom").status()).isEqualTo(ExitStatus.FAULTS);
  }

  @Test
  void compareGivesARowToEachModelAndToTheRun() throws Exception {
    assertThat(
            on(HELPER, "compare")
                .out()
                .lines()
                .map(line -> line.replaceAll(" +", " ").replaceAll(":.*", "")))
        .containsExactly(
            "model verdict reason",
            "abstract accepts",
            "strict accepts",
            "effects accepts",
            "modes rejects line 1, model-violation",
            "freedom rejects line 1, model-violation",
            "run ends prints 12");
    assertThat(on(EARLY, "compare").out())
        .containsPattern("run +stuck +line 1, uninitialized-read");
    assertThat(on("class A", "compare").status()).isEqualTo(ExitStatus.CLEAN);
  }

  private Invocation on(String program, String... words) throws IOException, InterruptedException {
    Path file = folder.write("a.sinit", program);
    return Invocation.of(Stream.concat(Stream.of(words), Stream.of(file)).toArray());
  }
}
