package safeinit.ide.fix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.function.ThrowingConsumer;
import safeinit.fixtures.Checkout;
import safeinit.fixtures.Fixture;
import safeinit.source.SourceFile;
import safeinit.source.Span;
import safeinit.workspace.Analysis;
import safeinit.workspace.Settings;
import safeinit.workspace.Snapshot;

/** Runs every fixture under test-fixtures/fixes. */
class FixesTest {

  @TestFactory
  Stream<DynamicTest> fixesAreAsMarkedAndRecorded() throws IOException {
    return forEachFixture(
        fixture -> {
          FixCase fixes = FixCase.of(fixture);
          Checkout.assertRecorded(fixes.record(), results(fixes));
          assertThat(fixes.offered())
              .map(fix -> fix.place() + " " + fix.title().replaceFirst("^Suppress .*", "Suppress"))
              .containsExactlyInAnyOrderElementsOf(
                  fixture.markers("fix").stream()
                      .map(it -> it.place() + " " + it.argument())
                      .toList());
        });
  }

  @TestFactory
  Stream<DynamicTest> lineEndsAndTabsAreKept() throws IOException {
    UnaryOperator<String> restyle =
        text -> text.stripTrailing().replace("\n", "\r\n").replace("  ", "\t");
    return forEachFixture(
        fixture -> {
          List<SourceFile> restyled =
              fixture.files().stream()
                  .map(file -> new SourceFile(file.path(), restyle.apply(file.text())))
                  .toList();
          assertThat(texts(FixCase.of(new Fixture(fixture.name(), restyled))))
              .isEqualTo(texts(FixCase.of(fixture)).stream().map(restyle).toList());
        });
  }

  @Test
  void aCancelledTrialLeavesTheAnalysisWhereItWas() {
    SourceFile file = new SourceFile("A.scala", "class A(n: Int) { val a: Int = b; var b = n }");
    Span all = new Span(0, file.text().length());
    Snapshot snapshot = new Snapshot(Map.of(file.path(), file), Settings.DEFAULT);
    AtomicReference<BooleanSupplier> cancelled = new AtomicReference<>(() -> false);
    Analysis analysis = new Analysis(() -> cancelled.get().getAsBoolean());
    analysis.moveTo(snapshot);
    Fixes fixes = new Fixes();

    cancelled.set(() -> !analysis.snapshot().equals(snapshot));
    assertThatThrownBy(() -> fixes.in(analysis, file.path(), all))
        .isInstanceOf(CancellationException.class);
    assertThat(analysis.snapshot()).isEqualTo(snapshot);

    cancelled.set(() -> false);
    assertThat(fixes.in(analysis, file.path(), all)).hasSize(2);
  }

  private static Stream<DynamicTest> forEachFixture(ThrowingConsumer<Fixture> test)
      throws IOException {
    return DynamicTest.stream(Fixture.under("fixes").stream(), Fixture::name, test);
  }

  private static List<String> texts(FixCase fixes) {
    return fixes.offered().stream()
        .flatMap(fix -> fix.results().stream())
        .map(SourceFile::text)
        .toList();
  }

  /** For each fix, the lines from its first change to its last, and one more on each side. */
  private static String results(FixCase fixes) {
    StringBuilder text = new StringBuilder();
    for (FixCase.Offered fix : fixes.offered()) {
      text.append("=== ").append(fix.place()).append(" ").append(fix.title()).append("\n");
      for (SourceFile after : fix.results()) {
        SourceFile before =
            fixes.fixture().files().stream()
                .filter(it -> it.path().equals(after.path()))
                .findFirst()
                .orElseThrow();
        changedLines(linesOf(before), linesOf(after))
            .forEach(line -> text.append(line).append("\n"));
      }
    }
    return text.toString();
  }

  private static List<String> linesOf(SourceFile file) {
    return file.text().lines().map(line -> line.replaceFirst(" // fix( \\w+)?:.*", "")).toList();
  }

  private static List<String> changedLines(List<String> before, List<String> after) {
    int start = 0;
    while (before.get(start).equals(after.get(start))) {
      start++;
    }
    int common = 0;
    while (start + common < before.size()
        && before.get(before.size() - 1 - common).equals(after.get(after.size() - 1 - common))) {
      common++;
    }
    return after.subList(Math.max(0, start - 1), Math.min(after.size(), after.size() - common + 1));
  }
}
