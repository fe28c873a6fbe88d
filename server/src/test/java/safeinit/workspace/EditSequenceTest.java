package safeinit.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import safeinit.fixtures.Checkout;
import safeinit.fixtures.CostlyClass;
import safeinit.fixtures.Fixture;
import safeinit.fixtures.FreshCheck;
import safeinit.source.SourceFile;

/**
 * After any edits of sources, builds and jars, and any cancellations between them, the findings are
 * those of a fresh check, in whatever order that takes the files. {@code -Dfuzz.project} names a
 * folder of sources to start from.
 */
class EditSequenceTest {
  private static final int EDITS = 25;

  /** There is a sample jar for each. */
  private static final List<String> VERSIONS = List.of("2.12.20", "2.13.16", "3.3.6", "3.9.0");

  private final Mutator mutator = new Mutator();
  private int withFindings;

  EditSequenceTest() throws IOException {}

  @Test
  void incrementalFindingsEqualFreshOnes(@TempDir Path folder) {
    FreshCheck.onDeepStack(
        () -> {
          for (int round = 0; round < Mutator.rounds(40); round++) {
            play(Settings.DEFAULT.withStrict(round % 3 == 0), folder);
          }
          return true;
        });
    assertThat(withFindings).as("checks that found a fault").isGreaterThan(Mutator.rounds(40));
  }

  static Stream<Arguments> budgets() {
    return Stream.of(
        Arguments.of(
            "classes checked again without following arguments", CostlyClass.passingThisTo(1_100)),
        Arguments.of("contexts treated as unknown code", CostlyClass.shufflingThisAmong(6)),
        Arguments.of("promotions given up", CostlyClass.leakingAnObjectWith(3_000)),
        Arguments.of("dry runs cut short", CostlyClass.closingALazyCycleAfter(600)));
  }

  /** A budget that counted only what is not cached would last longer after an edit and its undo. */
  @ParameterizedTest(name = "{0}")
  @MethodSource("budgets")
  void aBudgetEndsAtTheSamePlaceWhateverIsCached(String exceeded, String program) {
    FreshCheck.onDeepStack(
        () -> {
          Session session = new Session(Settings.DEFAULT).write("Costly.scala", program);
          assertThat(session.work()).containsKey(exceeded);
          List<String> original = session.check();
          for (String edited :
              List.of(
                  withoutEveryOtherRepeatedLine(program),
                  mutator.mutate(program),
                  mutator.mutate(program))) {
            session.write("Costly.scala", edited).interruptAfter(mutator.random.nextInt(2_000));
            assertThat(session.check()).isEqualTo(session.fresh().check());
            assertThat(session.write("Costly.scala", program).check()).isEqualTo(original);
          }
          return true;
        });
  }

  /** That takes a program below the limit, so that its summaries are completed. */
  private static String withoutEveryOtherRepeatedLine(String program) {
    return program
        .replaceAll("(?m)^ +(Plugins.load\\d*[13579]\\(|def call\\d*[13579]\\().*\\n", "")
        .replace("row()\n    row()", "row()")
        .replace("mix(p1, p0,", "mix(p0, p1,");
  }

  @Test
  void findingsFollowTheBuildAndItsJars(@TempDir Path folder) throws IOException {
    Session session = new Session(Settings.DEFAULT);
    // These are the programs whose findings depend on the version or on a jar.
    for (Fixture fixture :
        Stream.concat(
                Fixture.under("findings/versions").stream(), Fixture.under("compiled").stream())
            .toList()) {
      String text = fixture.files().get(0).text().replaceAll("//> using scala.*", "");
      session.write(
          "Part" + session.files.size() + ".scala",
          "package part" + session.files.size() + "\n" + text);
    }
    Set<List<String>> outcomes = new HashSet<>();
    FreshCheck.onDeepStack(
        () -> {
          String version = "3.3.6";
          List<Path> jars = List.of();
          for (int step = 0; step < Mutator.rounds(12); step++) {
            if (step % 3 == 2) {
              jars = anyJars();
            } else {
              version = mutator.any(VERSIONS);
            }
            session.buildWith(Build.write(folder, "scalaVersion := \"" + version + "\"\n", jars));
            List<String> findings = session.check();
            assertThat(findings)
                .as("Scala %s with %s", version, jars)
                .isEqualTo(session.fresh().check());
            outcomes.add(findings);
          }
          return true;
        });
    assertThat(outcomes).as("different sets of findings").hasSizeGreaterThan(3);
  }

  private List<Path> anyJars() {
    return mutator.random.nextInt(4) == 0
        ? List.of()
        : List.of(
            Checkout.file(
                "test-fixtures/classfile/samples/scala-" + mutator.any(VERSIONS) + ".jar"));
  }

  private void play(Settings settings, Path folder) {
    Session session = new Session(settings);
    start(session);
    String path = mutator.any(List.copyOf(session.files.keySet()));
    for (int edit = 0; edit < EDITS; edit++) {
      path = edit(session, path);
      if (mutator.random.nextInt(EDITS) == 0) {
        session.buildWith(
            Build.write(folder, "scalaVersion := \"" + mutator.any(VERSIONS) + "\"\n", anyJars()));
      }
      switch (mutator.random.nextInt(6)) {
        case 0 -> session.interruptAfter(mutator.random.nextInt(60));
        case 1 -> session.glanceAt(path);
        case 2 -> {
          session.glanceAt(path);
          compare(session, path);
        }
        default -> compare(session, path);
      }
    }
  }

  private void compare(Session session, String path) {
    Session fresh = session.fresh();
    fresh.glanceAtAll(mutator.random);
    List<String> findings = fresh.check();
    Supplier<String> text = () -> path + ":\n" + session.files.get(path).text();
    assertThat(session.check()).as(text).isEqualTo(findings);
    if (mutator.random.nextBoolean()) {
      assertThat(session.calls(path)).as(text).isEqualTo(fresh.calls(path));
    }
    withFindings += findings.stream().anyMatch(finding -> !finding.contains(" syntax ")) ? 1 : 0;
  }

  private void start(Session session) {
    String project = System.getProperty("fuzz.project");
    if (project != null) {
      sourcesIn(Path.of(project)).forEach(file -> session.write(file.path(), file.text()));
    } else if (mutator.random.nextBoolean()) {
      spread(mutator.anyText(), session);
    } else {
      // In one long file, an edit moves many classes that it does not change.
      session.write("Long.scala", mutator.anyText() + mutator.anyText() + mutator.anyText());
    }
  }

  private static List<SourceFile> sourcesIn(Path folder) {
    try {
      return Fixture.sources(folder, folder);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A file for each top-level definition, so that findings cross files. */
  private static void spread(String text, Session session) {
    for (String part : text.split("\n(?=class|trait|object|abstract|case|enum)", -1)) {
      session.write("Part" + session.files.size() + ".scala", part);
    }
  }

  /** Mostly goes on in the last file. Gives the path of one that is there afterwards. */
  private String edit(Session session, String last) {
    String fresh =
        mutator.any(List.of("", "a/", "b/")) + "File" + mutator.random.nextInt(6) + ".scala";
    String path =
        mutator.random.nextBoolean() ? last : mutator.any(List.copyOf(session.files.keySet()));
    String text = session.files.get(path).text();
    switch (mutator.random.nextInt(16)) {
      case 0 -> session.write(fresh, mutator.anyText());
      case 1 -> {
        if (session.files.size() > 1) {
          session.files.remove(path);
        }
      }
      case 2 -> session.write(fresh, session.files.remove(path).text());
      case 3 -> session.write(fresh, text);
      default -> session.write(path, mutator.mutate(text));
    }
    return session.files.containsKey(path)
        ? path
        : mutator.any(List.copyOf(session.files.keySet()));
  }
}
