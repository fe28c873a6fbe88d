package safeinit.library;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import safeinit.finding.Rule;
import safeinit.finding.Severity;
import safeinit.fixtures.Checkout;
import safeinit.fixtures.FreshCheck;
import safeinit.fixtures.Maven;
import safeinit.library.ThreadProbes.Place;
import safeinit.library.ThreadProbes.Probe;
import safeinit.project.classpath.ClassPath;
import safeinit.project.classpath.ClassPaths;
import safeinit.project.classpath.Visibility;
import safeinit.source.SourceFile;
import safeinit.symbols.Libraries;
import safeinit.workspace.Analysis;
import safeinit.workspace.Settings;
import safeinit.workspace.Snapshot;

/**
 * Runs code on the released libraries to see which thread runs what, and holds the findings against
 * that.
 */
class ThreadProbesTest {
  private static final String ALL = "safeinit.library.ThreadProbes#all";

  /**
   * Another thread stays in {@code touch} until the probe's code has ended. If it gives up first,
   * the code was waiting for it. The calling thread is slow too, so that a pool's workers get their
   * share.
   */
  private static final String RUNNER =
      """
      abstract class Probe(patienceMillis: Long) {
        private val caller = Thread.currentThread
        private val ended, touched = new java.util.concurrent.CountDownLatch(1)
        private val millis = java.util.concurrent.TimeUnit.MILLISECONDS
        @volatile private var here, awaited = false
        def code(): Any
        def touch: Int = {
          if (Thread.currentThread eq caller) { if (!here) touched.await(500, millis); here = true }
          else { touched.countDown(); if (!awaited && !ended.await(1000, millis)) awaited = true }
          0
        }
        def place(): String = {
          code()
          ended.countDown()
          if (awaited) "AWAITED" else if (here) "HERE" else if (touched.await(patienceMillis, millis)) "STARTED" else "NEVER"
        }
      }
      """;

  private static final String CHECKED =
      """
      //> using scala %s
      %s
      import Shared._
      %s Subject {
        def touch: Int = late.length
        locally { %s }
        val late: String = "late".trim
      }
      """;

  @Tag("peer")
  @ParameterizedTest
  @MethodSource(ALL)
  void eachProbeRunsWhereItSays(ThreadProbes group) throws IOException, InterruptedException {
    assertThat(run(group))
        .containsExactlyElementsOf(
            group.probes().stream().map(probe -> probe.place() + " " + probe.code()).toList());
  }

  @Tag("peer")
  @ParameterizedTest
  @MethodSource(ALL)
  void theFindingsAgreeWithJars(ThreadProbes group) throws IOException, InterruptedException {
    List<Path> jars = new ArrayList<>();
    for (String artifact : group.artifacts()) {
      jars.addAll(Maven.jars(artifact));
    }
    jars.addAll(
        Maven.jars(
            "org.scala-lang:"
                + (group.version().startsWith("2") ? "scala-library:" : "scala3-library_3:")
                + group.version()));
    assertThat(disagreements(group, jars)).isEmpty();
  }

  @ParameterizedTest
  @MethodSource(ALL)
  void theFindingsAgreeWithoutJars(ThreadProbes group) {
    assertThat(disagreements(group, List.of())).isEmpty();
  }

  @Test
  void everyMethodWithAClaimAboutThreadsIsInAProbe() {
    LibraryTable.load()
        .methods
        .forEach(
            (method, entries) ->
                entries.stream()
                    .filter(ThreadProbes::isNeededFor)
                    .forEach(
                        entry ->
                            assertThat(ThreadProbes.cover(method, entry))
                                .as("%s on %s", method, entry.line())
                                .isTrue()));
  }

  /** A class reads its field early wherever the code runs. An object makes another thread wait. */
  private static List<String> disagreements(ThreadProbes group, List<Path> jars) {
    List<String> wrong = new ArrayList<>();
    Map<String, SourceFile> files = new TreeMap<>();
    Map<String, Set<Rule>> expected = new TreeMap<>();
    for (int i = 0; i < group.probes().size(); i++) {
      Probe probe = group.probes().get(i);
      for (String kind : List.of("class", "object")) {
        String path = kind + i + ".scala";
        String text =
            CHECKED.formatted(
                group.version(),
                "package " + kind + i + "\n" + group.imports(),
                kind,
                probe.code());
        files.put(path, new SourceFile(path, text + group.shared()));
        expected.put(path, rulesFor(probe.place(), kind.equals("object")));
      }
    }
    Visibility view =
        new Visibility(
            new ClassPath(
                jars, ClassPath.Source.FLAG, Optional.empty(), Optional.empty(), List.of(), 0),
            List.of(),
            List.of(),
            false);
    return FreshCheck.onDeepStack(
        () -> {
          Analysis analysis = new Analysis(() -> false);
          analysis.moveTo(
              new Snapshot(
                  files,
                  Settings.DEFAULT,
                  Libraries.NONE,
                  new ClassPaths(
                      files.keySet().stream()
                          .collect(Collectors.toMap(path -> path, path -> view)))));
          expected.forEach(
              (path, rules) -> {
                Set<Rule> found =
                    analysis.findingsIn(path).stream()
                        .filter(
                            finding ->
                                finding.severity() == Severity.WARNING
                                    || finding.rule() == Rule.INCOMPLETE
                                    || finding.rule() == Rule.SYNTAX)
                        .map(finding -> finding.rule())
                        .collect(Collectors.toSet());
                if (!found.equals(rules)) {
                  wrong.add(
                      "%s gives %s for %s%n"
                          .formatted(
                              path,
                              found,
                              group
                                  .probes()
                                  .get(Integer.parseInt(path.replaceAll("\\D", "")))
                                  .code()));
                }
              });
          return wrong;
        });
  }

  private static Set<Rule> rulesFor(Place place, boolean inObject) {
    return switch (place) {
      case HERE -> Set.of(Rule.UNINITIALIZED_READ);
      case AWAITED -> Set.of(inObject ? Rule.INIT_WAIT : Rule.UNINITIALIZED_READ);
      case STARTED -> inObject ? Set.of() : Set.of(Rule.UNINITIALIZED_READ);
      case NEVER -> Set.of();
    };
  }

  /** Each probe's place and code. The outcome is kept for as long as the program stays the same. */
  private static List<String> run(ThreadProbes group) throws IOException, InterruptedException {
    StringBuilder program =
        new StringBuilder(group.imports() + "\nimport Shared._\n" + group.shared() + "\n" + RUNNER);
    program.append(
        "object Main { def main(arguments: Array[String]): Unit = try {\nShared.toString\n");
    for (Probe probe : group.probes()) {
      program.append(
          "println(\"place \" + new Probe(%d) { def code(): Any = { %s } }.place())%n"
              .formatted(probe.place() == Place.NEVER ? 400 : 9000, probe.code()));
    }
    program.append(
        "} catch { case error: Throwable => error.printStackTrace() } finally java.lang.Runtime.getRuntime.halt(0) }\n");
    Path folder =
        Checkout.file(
            "server/target/probes/threads-"
                + group.version()
                + "-"
                + program.toString().hashCode());
    Path outcomes = Files.createDirectories(folder).resolve("outcomes");
    if (!Files.exists(outcomes)) {
      Files.writeString(folder.resolve("Probes.scala"), program);
      StringBuilder libraries = new StringBuilder();
      for (String artifact : group.artifacts()) {
        libraries.append(File.pathSeparator).append(Maven.classPath(artifact));
      }
      ProbeRun scala = new ProbeRun(group.version(), libraries.toString());
      for (String[] command :
          List.of(
              scala.compileCommand(),
              new String[] {"-XX:ActiveProcessorCount=8", "-Djava.awt.headless=true", "Main"})) {
        int status = scala.java(folder, command);
        assertThat(status).as(Files.readString(folder.resolve("log"))).isZero();
      }
      Files.move(folder.resolve("log"), outcomes);
    }
    List<String> places =
        Files.readAllLines(outcomes).stream().filter(line -> line.startsWith("place ")).toList();
    assertThat(places).as("see %s", outcomes).hasSameSizeAs(group.probes());
    List<String> seen = new ArrayList<>();
    for (Probe probe : group.probes()) {
      seen.add(places.get(seen.size()).substring("place ".length()) + " " + probe.code());
    }
    return seen;
  }
}
