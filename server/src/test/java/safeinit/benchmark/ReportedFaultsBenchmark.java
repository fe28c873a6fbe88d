package safeinit.benchmark;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import safeinit.finding.Finding;
import safeinit.finding.Rule;
import safeinit.finding.Severity;
import safeinit.fixtures.FreshCheck;
import safeinit.fixtures.Maven;

/**
 * Counts how many of the faulty programs in test-fixtures/reported get a warning from safeinit, and
 * how many from their own Scala compiler. docs/accuracy.md describes the method.
 */
class ReportedFaultsBenchmark {
  private record Trial(ReportedFault fault, boolean bySafeinit, boolean byCompiler) {}

  @Test
  void findsAtLeastAsManyAsTheCompilers() throws IOException, InterruptedException {
    List<ReportedFault> faults = ReportedFault.all();
    compile(faults);
    List<Trial> trials = new ArrayList<>();
    for (ReportedFault fault : faults) {
      Trial trial = new Trial(fault, safeinitFinds(fault), compilerFinds(fault));
      System.out.printf(
          "%-8s %-8s %s%n",
          trial.bySafeinit ? "safeinit" : "-",
          trial.byCompiler ? "scalac" : "-",
          fault.file().path());
      trials.add(trial);
    }

    System.out.println(table(trials));
    assertThat(trials.stream().filter(Trial::bySafeinit).count())
        .isPositive()
        .isGreaterThanOrEqualTo(trials.stream().filter(Trial::byCompiler).count());
  }

  private static void compile(List<ReportedFault> faults) throws IOException, InterruptedException {
    Map<OwnCompiler, List<ReportedFault>> byCompiler =
        faults.stream().collect(groupingBy(fault -> new OwnCompiler(fault.version())));
    Maven.resolve(
        Stream.concat(
                byCompiler.keySet().stream().map(OwnCompiler::artifact),
                faults.stream().flatMap(fault -> fault.artifacts().stream()))
            .toList());
    for (Map.Entry<OwnCompiler, List<ReportedFault>> batch : byCompiler.entrySet()) {
      batch.getKey().compile(batch.getValue());
    }
  }

  private static boolean safeinitFinds(ReportedFault fault)
      throws IOException, InterruptedException {
    return FreshCheck.withJars(List.of(fault.file()), fault.jars()).stream()
        .filter(finding -> finding.severity() != Severity.INFO)
        .filter(finding -> fault.rules().contains(finding.rule().id()))
        .anyMatch(finding -> !Collections.disjoint(linesOf(finding), fault.markedLines()));
  }

  /** Only a cycle has reason to name many related places, so other rules get no credit for that. */
  private static Set<Integer> linesOf(Finding finding) {
    Stream<Finding.Note> related =
        finding.related().stream().limit(finding.rule() == Rule.INIT_CYCLE ? Long.MAX_VALUE : 2);
    return Stream.concat(
            Stream.of(finding.location()),
            Stream.concat(finding.trace().stream(), related).map(Finding.Note::location))
        .filter(place -> place.file().path().equals(finding.location().file().path()))
        .map(place -> place.start().line() + 1)
        .collect(toSet());
  }

  private static boolean compilerFinds(ReportedFault fault) throws IOException {
    String output = new OwnCompiler(fault.version()).outputOf(fault);
    output
        .lines()
        .filter(line -> line.startsWith(CompilerBatch.GAVE_UP))
        .forEach(line -> System.out.println(fault.file().path() + ": " + line));
    List<CompilerMessage> messages = CompilerMessage.in(output);
    assertThat(messages)
        .as("a program that does not compile would count against the compiler")
        .noneMatch(message -> message.isError() && !message.isAboutInitialization());
    return messages.stream()
        .filter(CompilerMessage::isAboutInitialization)
        .anyMatch(
            message ->
                !Collections.disjoint(message.linesOf(fault.file().path()), fault.markedLines()));
  }

  private static String table(List<Trial> trials) {
    return String.join(
        "\n",
        "| | Cases | safeinit | The compiler's warnings |",
        "|---|---|---|---|",
        row("Scala 2", trials.stream().filter(trial -> !trial.fault.isScala3()).toList()),
        row("Scala 3", trials.stream().filter(trial -> trial.fault.isScala3()).toList()),
        row("All", trials));
  }

  private static String row(String title, List<Trial> trials) {
    return "| %s | %d | %d | %d |"
        .formatted(
            title,
            trials.size(),
            trials.stream().filter(Trial::bySafeinit).count(),
            trials.stream().filter(Trial::byCompiler).count());
  }
}
