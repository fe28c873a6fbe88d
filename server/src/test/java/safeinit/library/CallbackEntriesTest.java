package safeinit.library;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import safeinit.finding.Finding;
import safeinit.finding.Rule;
import safeinit.finding.Severity;
import safeinit.fixtures.Checkout;
import safeinit.fixtures.FreshCheck;
import safeinit.fixtures.Maven;
import safeinit.source.SourceFile;

/**
 * Runs test-fixtures/callbacks/Probes.scala on the released libraries of gauges, listeners and
 * injection. safeinit must warn of exactly those probes that find a field null.
 */
@Tag("peer")
class CallbackEntriesTest {
  static final Path PROBES = Checkout.file("test-fixtures/callbacks/Probes.scala");

  private static final String SCALA = "2.13.16";

  private static final List<String> ARTIFACTS =
      List.of(
          "org.scala-lang:scala-library:" + SCALA,
          "io.dropwizard.metrics:metrics-core:4.2.25",
          "com.yammer.metrics:metrics-core:2.2.0",
          "com.twitter:util-stats_2.13:24.2.0",
          "nl.grons:metrics4-scala_2.13:4.2.8",
          "io.opentelemetry:opentelemetry-sdk-testing:1.44.1",
          "io.micrometer:micrometer-core:1.13.6",
          "io.prometheus:prometheus-metrics-core:1.3.1",
          "org.apache.kafka:kafka-clients:3.9.1",
          "io.reactivex.rxjava3:rxjava:3.1.9",
          "com.google.inject:guice:6.0.0",
          "org.springframework:spring-context:6.1.15",
          "jakarta.annotation:jakarta.annotation-api:2.1.1");

  private static final Pattern DEFINITION = Pattern.compile("(?m)^(?:class|object) (\\w+)");

  @ParameterizedTest(name = "with jars: {0}")
  @ValueSource(booleans = {true, false})
  void warnsOfTheProbesThatFindAFieldNull(boolean withJars)
      throws IOException, InterruptedException {
    SourceFile program = SourceFile.read("Probes.scala", PROBES);
    List<Path> jars = jars();
    List<Finding> findings = FreshCheck.withJars(List.of(program), withJars ? jars : List.of());

    assertThat(findings).extracting(Finding::rule).doesNotContain(Rule.SYNTAX, Rule.INCOMPLETE);
    assertThat(warned(program, findings))
        .containsExactlyInAnyOrderEntriesOf(foundNull(program, jars));
  }

  /** Whether each probe has a warning. */
  private static Map<String, Boolean> warned(SourceFile program, List<Finding> findings) {
    TreeMap<Integer, String> namesByOffset = new TreeMap<>();
    Map<String, Boolean> warned = new TreeMap<>();
    for (MatchResult definition : DEFINITION.matcher(program.text()).results().toList()) {
      namesByOffset.put(definition.start(), definition.group(1));
      if (definition.group(1).endsWith("Probe")) {
        warned.put(definition.group(1), false);
      }
    }
    for (Finding finding : findings) {
      if (finding.severity() == Severity.WARNING) {
        warned.put(namesByOffset.floorEntry(finding.location().span().start()).getValue(), true);
      }
    }
    return warned;
  }

  /**
   * Whether each probe found a field null. The output is kept until the program or a jar changes.
   */
  private static Map<String, Boolean> foundNull(SourceFile program, List<Path> jars)
      throws IOException, InterruptedException {
    Path folder =
        Checkout.file("server/target/probes/callbacks-" + (program.text() + ARTIFACTS).hashCode());
    Path outcomes = Files.createDirectories(folder).resolve("outcomes");
    if (!Files.exists(outcomes)) {
      Files.writeString(folder.resolve("Probes.scala"), program.text());
      StringBuilder libraries = new StringBuilder();
      jars.forEach(jar -> libraries.append(File.pathSeparator).append(jar));
      ProbeRun scala = new ProbeRun(SCALA, libraries.toString());
      for (String[] command : List.of(scala.compileCommand(), new String[] {"Main"})) {
        int status = scala.java(folder, command);
        assertThat(status).as(Files.readString(folder.resolve("log"))).isZero();
      }
      Files.move(folder.resolve("log"), outcomes);
    }
    Map<String, Boolean> foundNull = new TreeMap<>();
    for (String line : Files.readAllLines(outcomes)) {
      List<String> words = Release.words(line);
      if (words.get(0).equals("probe")) {
        foundNull.put(words.get(1), Boolean.valueOf(words.get(2)));
      }
    }
    return foundNull;
  }

  private static List<Path> jars() throws IOException, InterruptedException {
    Maven.resolve(ARTIFACTS);
    List<Path> jars = new ArrayList<>();
    for (String artifact : ARTIFACTS) {
      jars.addAll(Maven.jars(artifact));
    }
    return jars.stream().distinct().toList();
  }
}
