package safeinit.calculus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import safeinit.calculus.interpreter.Stop;
import safeinit.finding.Finding;
import safeinit.finding.Severity;
import safeinit.fixtures.Fixture;
import safeinit.fixtures.FreshCheck;
import safeinit.source.SourceFile;
import safeinit.symbols.ClassSymbol;
import safeinit.workspace.Calculus;
import safeinit.workspace.Project;
import safeinit.workspace.Settings;

/** Holds each program under test-fixtures/verdicts to the {@code KEY=VALUE}s of its first line. */
class VerdictsTest {
  private static final long FUEL = 100_000;

  @TestFactory
  Stream<DynamicTest> verdictsAreAsLabelled() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (Fixture fixture : Fixture.under("verdicts")) {
      SourceFile file = fixture.files().get(0);
      String labels = file.text().lines().findFirst().orElseThrow().replace("// expect: ", "");
      for (String label : labels.split(" ", -1)) {
        String[] parts = label.split("=", 2);
        String name = fixture.name() + " " + label;
        tests.add(
            dynamicTest(
                name, () -> assertThat(answers(file, parts[0])).as(name).contains(parts[1])));
      }
    }
    return tests.stream();
  }

  /** All the values that are right for the key. */
  private static List<String> answers(SourceFile file, String key) {
    if (key.equals("run") || key.equals("order")) {
      return FreshCheck.ask(
          List.of(file),
          Settings.DEFAULT,
          analysis -> {
            Project project = analysis.projectOf(file.path());
            return List.of(key.equals("run") ? run(project.calculus()) : order(project));
          });
    }
    Settings settings =
        key.equals("strict")
            ? Settings.DEFAULT.withStrict(true)
            : Settings.DEFAULT.withModel(Model.valueOf(key.toUpperCase(Locale.ROOT)));
    List<Finding> findings = FreshCheck.of(List.of(file), settings);
    List<String> answers = new ArrayList<>();
    findings.stream()
        .filter(finding -> finding.severity() != Severity.INFO)
        .forEach(finding -> answers.add(finding.rule().id()));
    if (!answers.isEmpty()
        && Collections.disjoint(answers, Set.of("type-error", "syntax", "incomplete"))) {
      answers.add("reject");
    }
    findings.forEach(finding -> answers.add(finding.message()));
    return findings.isEmpty() ? List.of("accept") : answers;
  }

  private static String run(Calculus program) {
    StringBuilder printed = new StringBuilder();
    return program
        .run(false, FUEL, printed::append)
        .map(stop -> stop.reason() == Stop.Reason.UNINITIALIZED_READ ? "stuck" : stop.reason().id())
        .orElseGet(() -> printed.toString().strip());
  }

  private static String order(Project project) {
    List<ClassSymbol> objects =
        project.calculus().typing().classes().stream()
            .filter(cls -> cls.isGlobalObject() && !cls.name().equals("Main"))
            .toList();
    return project.checks().schedule().order(objects).stream()
        .flatMap(List::stream)
        .map(ClassSymbol::name)
        .collect(Collectors.joining(","));
  }
}
