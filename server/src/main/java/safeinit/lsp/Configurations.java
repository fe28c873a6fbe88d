package safeinit.lsp;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import safeinit.workspace.Configuration;
import safeinit.workspace.InvalidFileException;

/** Remembers what each {@code safeinit.json} says, and tells the user once of a mistake in one. */
final class Configurations {
  private final Log log;
  private final Map<Path, Configuration> known = new HashMap<>();
  private Set<String> mistakes = new HashSet<>();
  private Set<String> formerMistakes = Set.of();

  Configurations(Log log) {
    this.log = log;
  }

  Configuration governing(Path path) {
    return known.computeIfAbsent(path, this::read);
  }

  void forget() {
    known.clear();
    formerMistakes = mistakes;
    mistakes = new HashSet<>();
  }

  private Configuration read(Path path) {
    try {
      return Configuration.governing(path);
    } catch (InvalidFileException invalid) {
      String mistake = invalid.getMessage() + ". The default settings apply meanwhile.";
      if (mistakes.add(mistake) && !formerMistakes.contains(mistake)) {
        log.alert(List.of(mistake));
      }
      return Configuration.DEFAULT;
    }
  }
}
