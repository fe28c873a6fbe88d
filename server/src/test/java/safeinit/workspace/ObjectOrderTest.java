package safeinit.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import safeinit.finding.Finding;
import safeinit.finding.Rule;
import safeinit.fixtures.FreshCheck;
import safeinit.source.SourceFile;

/** The findings of objects do not depend on which of them is checked first. */
class ObjectOrderTest {
  private static final List<String> PROGRAM =
      List.of(
          "class Probe { def run(): Int = Sensor.level }",
          "class Gauge { def run(): Int = Lab.spare }",
          "object Lab { val probe = new Probe; val gauge = Sensor.gauge; val n = gauge.run(); val spare = 1 }",
          "object Bench { val reading: Int = Lab.probe.run() }",
          "object Sensor { val gauge = new Gauge; var hits = 0; val level: Int = Bench.reading }",
          "object Panel { val hits = Sensor.hits }");

  @Test
  void anyOrderOfQuestionsGivesTheSameFindings() {
    List<SourceFile> files =
        IntStream.range(0, PROGRAM.size())
            .mapToObj(i -> new SourceFile("F" + i + ".scala", PROGRAM.get(i)))
            .toList();
    List<Finding> inOrder = FreshCheck.of(files, Settings.DEFAULT);
    assertThat(inOrder)
        .extracting(Finding::rule)
        .containsExactlyInAnyOrder(
            Rule.INIT_CYCLE, Rule.UNINITIALIZED_READ, Rule.FOREIGN_MUTABLE_STATE);
    Random random = new Random(1);
    for (int round = 0; round < 20; round++) {
      List<SourceFile> shuffled = new ArrayList<>(files);
      Collections.shuffle(shuffled, random);
      List<Finding> found =
          FreshCheck.ask(
              files,
              Settings.DEFAULT,
              analysis ->
                  shuffled.stream()
                      .flatMap(file -> analysis.findingsIn(file.path()).stream())
                      .toList());
      assertThat(Session.describe(found))
          .containsExactlyInAnyOrderElementsOf(Session.describe(inOrder));
    }
  }
}
