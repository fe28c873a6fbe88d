package safeinit.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import safeinit.fixtures.FreshCheck;
import safeinit.source.SourceFile;

/** After any edits, and any cancellations between them, the findings are those of a fresh check. */
class EditSequenceTest {
  private static final int EDITS = 25;

  @Test
  void incrementalFindingsEqualFreshOnes() throws IOException {
    Mutator mutator = new Mutator();
    int withFindings = 0;
    for (int round = 0; round < Mutator.rounds(40); round++) {
      Settings settings = Settings.DEFAULT.withStrict(round % 3 == 0);
      Session session = new Session(settings);
      spread(mutator.anyText(), session);
      for (int edit = 0; edit < EDITS; edit++) {
        edit(session, mutator);
        if (mutator.random.nextInt(3) == 0) {
          session.interruptAfter(mutator.random.nextInt(60));
          continue;
        }
        List<SourceFile> files = List.copyOf(session.files.values());
        List<String> fresh = Session.describe(FreshCheck.of(files, settings));
        assertThat(session.check())
            .as(
                () ->
                    files.stream()
                        .map(file -> "// " + file.path() + "\n" + file.text())
                        .collect(Collectors.joining("\n")))
            .isEqualTo(fresh);
        withFindings += fresh.stream().anyMatch(finding -> !finding.contains(" syntax ")) ? 1 : 0;
      }
    }
    assertThat(withFindings).as("checks that found a fault").isGreaterThan(Mutator.rounds(40));
  }

  /** A file for each top-level definition, so that findings cross files. */
  private static void spread(String text, Session session) {
    for (String part : text.split("\n(?=class|trait|object|abstract|case|enum)", -1)) {
      session.write("Part" + session.files.size() + ".scala", part);
    }
  }

  private static void edit(Session session, Mutator mutator) {
    String fresh =
        mutator.any(List.of("", "a/", "b/")) + "File" + mutator.random.nextInt(6) + ".scala";
    int choice = session.files.isEmpty() ? 0 : mutator.random.nextInt(12);
    if (choice == 0) {
      session.write(fresh, mutator.anyText());
      return;
    }
    String path = mutator.any(List.copyOf(session.files.keySet()));
    String text = session.files.get(path).text();
    switch (choice) {
      case 1 -> session.files.remove(path);
      case 2 -> session.write(fresh, session.files.remove(path).text());
      case 3 -> session.write(fresh, text);
      default -> session.write(path, mutator.mutate(text));
    }
  }
}
