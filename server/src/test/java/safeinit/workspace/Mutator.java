package safeinit.workspace;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import safeinit.fixtures.Fixture;
import safeinit.source.SourceFile;

/**
 * Seeded edits of the fixtures, or of the files under {@code -Dfuzz.sources}. {@code -Dfuzz.rounds}
 * and {@code -Dfuzz.seed} make a longer or another run.
 */
final class Mutator {
  private static final List<String> KEYWORDS =
      List.of("val ", "lazy val ", "var ", "def ", "implicit val ", "final val ", "private val ");
  private static final List<String> TEMPLATES =
      List.of("class ", "trait ", "object ", "case class ", "abstract class ", "enum ");

  final Random random = new Random(Long.getLong("fuzz.seed", 1));
  private final List<String> texts = new ArrayList<>();

  Mutator() throws IOException {
    String folder = System.getProperty("fuzz.sources");
    List<SourceFile> files =
        folder != null
            ? Fixture.sources(Path.of(folder), Path.of(folder))
            : Fixture.under("findings").stream()
                .flatMap(fixture -> fixture.files().stream())
                .toList();
    files.forEach(file -> texts.add(file.text()));
  }

  static int rounds(int quick) {
    return Integer.getInteger("fuzz.rounds", quick);
  }

  String anyText() {
    return any(texts);
  }

  <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  String mutate(String text) {
    List<String> lines = new ArrayList<>(List.of(text.split("\n", -1)));
    int at = random.nextInt(lines.size());
    String line = lines.get(at);
    switch (random.nextInt(8)) {
      case 0 -> lines.remove(at);
      case 1 -> Collections.swap(lines, at, random.nextInt(lines.size()));
      case 2 -> lines.add(at, any(List.of(anyText().split("\n", -1))));
      case 3 -> lines.add(at, "");
      case 4 -> lines.set(at, line.replaceFirst("(lazy )?(val|var|def) ", any(KEYWORDS)));
      case 5 -> lines.set(at, line.replaceFirst("(class|trait|object) ", any(TEMPLATES)));
      case 6 -> lines.set(at, line.substring(0, random.nextInt(line.length() + 1)));
      default -> lines.set(at, withAnotherWord(line, text));
    }
    return String.join("\n", lines);
  }

  private String withAnotherWord(String line, String text) {
    List<String> words = new ArrayList<>(List.of(line.split("\\b", -1)));
    words.set(random.nextInt(words.size()), any(List.of(text.split("\\W+", -1))));
    return String.join("", words);
  }
}
