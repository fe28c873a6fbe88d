package safeinit.calculus.evidence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import safeinit.fixtures.Fixture;
import safeinit.fixtures.FreshCheck;

/**
 * Each program under test-fixtures/runs prints the lines that its {@code // prints:} comments say.
 */
class RunsTest {
  private static final String MARK = "// prints: ";

  @TestFactory
  Stream<DynamicTest> programsPrintAsMarked() throws IOException {
    return Fixture.under("runs").stream()
        .map(fixture -> dynamicTest(fixture.name(), () -> check(fixture.files().get(0).text())));
  }

  private static void check(String text) {
    Trial.Run run = FreshCheck.onDeepStack(() -> Trial.run(text));

    assertThat(run.stop()).isEmpty();
    assertThat(run.printed().lines())
        .containsExactlyElementsOf(
            text.lines()
                .filter(line -> line.contains(MARK))
                .map(line -> line.substring(line.indexOf(MARK) + MARK.length()))
                .toList());
  }
}
