package safeinit.generated;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import safeinit.finding.Finding;
import safeinit.fixtures.Checkout;
import safeinit.fixtures.FreshCheck;
import safeinit.fixtures.ScalaCompiler;
import safeinit.generated.Trial.Verdict;
import safeinit.source.SourceFile;
import safeinit.workspace.Settings;

/**
 * Holds the default mode against real runs of {@code -Dprograms} generated Scala programs, from
 * {@code -Dseed} on. See docs/generated-programs.md.
 */
@Tag("peer")
class GeneratedProgramsTest {
  private static final int USUAL_COUNT = 300;
  private static final int BATCH_SIZE = 200;
  private static final String REJECTED = "REJECTED_BY_COMPILER";
  private static final Path REPORTS = Checkout.file("server/target/generated-programs");

  private final Map<String, Integer> counts = new TreeMap<>();
  private final List<Path> disagreements = new ArrayList<>();

  @TempDir Path folder;

  @Test
  void theDefaultModeWarnsExactlyWhenARunGoesWrong() throws Exception {
    long first = Long.getLong("seed", 0);
    int count = Integer.getInteger("programs", USUAL_COUNT);

    for (String release : Program.RELEASES) {
      List<Long> seeds =
          LongStream.range(first, first + count)
              .filter(seed -> Program.releaseOf(seed).equals(release))
              .boxed()
              .toList();
      try (ScalaCompiler compiler = new ScalaCompiler(release)) {
        for (int i = 0; i < seeds.size(); i += BATCH_SIZE) {
          tryBatch(seeds.subList(i, Math.min(i + BATCH_SIZE, seeds.size())), compiler);
        }
      }
    }

    counts.forEach((what, times) -> System.out.printf("%8d %s%n", times, what));
    assertThat(disagreements).isEmpty();
    assertThat(total(REJECTED)).as(REJECTED).isLessThanOrEqualTo(count / 200);
    if (count >= USUAL_COUNT) {
      assertVariety(count);
    }
  }

  private void assertVariety(int count) {
    assertThat(Feature.values())
        .allSatisfy(
            feature ->
                assertThat(total("with " + feature)).as("%s", feature).isGreaterThan(count / 100));
    assertThat(total(Verdict.SAFE_AND_QUIET.name())).isBetween(count * 35 / 100, count * 65 / 100);
    assertThat(total(Verdict.SET_ASIDE.name())).isLessThan(count / 50);
    assertThat(counts)
        .containsKeys("showing EARLY_READ", "showing LAZY_CYCLE", "showing OBJECT_CYCLE");
  }

  private int total(String prefix) {
    return counts.entrySet().stream()
        .filter(entry -> (entry.getKey() + " ").startsWith(prefix + " "))
        .mapToInt(Map.Entry::getValue)
        .sum();
  }

  private void tryBatch(List<Long> seeds, ScalaCompiler compiler) throws Exception {
    List<Program> programs = seeds.stream().map(Program::of).toList();
    List<Path> sources = new ArrayList<>();
    for (Program program : programs) {
      sources.add(Files.writeString(folder.resolve(program.fileName()), program.source()));
    }
    Path classes = Files.createTempDirectory(folder, "classes");
    if (!compiler.compiles(sources, classes)) {
      setAsideRejected(seeds, compiler);
      return;
    }
    for (Program program : programs) {
      CompiledProgram compiled =
          new CompiledProgram(classes.resolve(program.packageName()), compiler.library());
      List<Finding> findings =
          FreshCheck.of(
              List.of(new SourceFile(program.fileName(), program.source())), Settings.DEFAULT);
      record(new Trial(program, Runner.observe(compiled), findings));
    }
  }

  /** Scala 3 rejects a rare program, in which the type of an enum case depends on itself. */
  private void setAsideRejected(List<Long> seeds, ScalaCompiler compiler) throws Exception {
    if (seeds.size() == 1) {
      counts.merge(REJECTED, 1, Integer::sum);
    } else {
      tryBatch(seeds.subList(0, seeds.size() / 2), compiler);
      tryBatch(seeds.subList(seeds.size() / 2, seeds.size()), compiler);
    }
  }

  private void record(Trial trial) throws IOException {
    counts.merge(trial.summary(), 1, Integer::sum);
    trial.observations().stream()
        .map(Observation::kind)
        .distinct()
        .forEach(kind -> counts.merge("showing " + kind, 1, Integer::sum));
    for (Feature feature : Feature.values()) {
      counts.merge("with " + feature, feature.occursIn(trial.program()) ? 1 : 0, Integer::sum);
    }
    if (trial.verdict().isDisagreement()) {
      Path report = Files.createDirectories(REPORTS).resolve(trial.program().fileName());
      disagreements.add(Files.writeString(report, trial.report()));
    }
  }
}
