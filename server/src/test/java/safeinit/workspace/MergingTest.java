package safeinit.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import safeinit.finding.Finding;
import safeinit.finding.Rule;
import safeinit.finding.Severity;
import safeinit.fixtures.FreshCheck;
import safeinit.source.SourceFile;

/** An initializer that runs so much code that the object checker merges its calls. */
class MergingTest {
  private static final String REGISTRY =
      """
      class Entry(val key: String, val get: () => Int)
      object Registry {
        var all = List[Entry]()
        def add(key: String, get: () => Int): Entry = {
          require(!all.exists(_.key == key))
          all = new Entry(key, get) :: all
          all.head
        }
      """
          + IntStream.range(0, 1_000)
              .mapToObj(i -> "val e%d = add(\"%d\", () => %d)\n".formatted(i, i, i))
              .collect(Collectors.joining());

  private static List<Finding> check(String rest) {
    return FreshCheck.of(
        List.of(new SourceFile("Registry.scala", REGISTRY + rest)), Settings.DEFAULT);
  }

  @Test
  void anEarlyReadThroughMethodsIsStillAWarning() {
    assertThat(check("def twice = 2 * late\nval first: Int = twice\nval late = 1\n}"))
        .singleElement()
        .satisfies(
            finding -> {
              assertThat(finding.rule()).isEqualTo(Rule.UNINITIALIZED_READ);
              assertThat(finding.severity()).isEqualTo(Severity.WARNING);
            });
  }

  @Test
  void aCycleIsStillFound() {
    assertThat(
            check("val size: Int = Other.size\n}\nobject Other { val size: Int = Registry.size }"))
        .extracting(Finding::rule)
        .contains(Rule.INIT_CYCLE);
  }

  @Test
  void aFunctionThatOnlyMergingCallsGivesANoteThatSaysSo() {
    String boxes =
        """
        val kept = new Box(() => late)
        val called = new Box(() => 0)
        val first: Int = called.open()
        val late = 1
        }
        class Box(val open: () => Int)
        """;
    assertThat(check(boxes))
        .singleElement()
        .satisfies(
            finding -> {
              assertThat(finding.severity()).isEqualTo(Severity.INFO);
              assertThat(finding.advice()).contains("its calls are merged");
            });
  }
}
