package safeinit.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import safeinit.fixtures.Fixture;
import safeinit.fixtures.FreshCheck;
import safeinit.source.SourceFile;

/**
 * After any edits, and any cancellations between them, the findings are those of a fresh check.
 * {@code -Dfuzz.project} names a folder of sources to start from.
 */
class EditSequenceTest {
  private static final int EDITS = 25;

  private final Mutator mutator = new Mutator();
  private int withFindings;

  EditSequenceTest() throws IOException {}

  @Test
  void incrementalFindingsEqualFreshOnes() {
    FreshCheck.onDeepStack(
        () -> {
          for (int round = 0; round < Mutator.rounds(40); round++) {
            play(Settings.DEFAULT.withStrict(round % 3 == 0));
          }
          return true;
        });
    assertThat(withFindings).as("checks that found a fault").isGreaterThan(Mutator.rounds(40));
  }

  private void play(Settings settings) {
    Session session = new Session(settings);
    start(session);
    String path = mutator.any(List.copyOf(session.files.keySet()));
    for (int edit = 0; edit < EDITS; edit++) {
      path = edit(session, path);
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
