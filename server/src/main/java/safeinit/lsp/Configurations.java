package safeinit.lsp;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import safeinit.workspace.Configuration;
import safeinit.workspace.InvalidFileException;

/** Remembers what each {@code safeinit.json} says, and tells the user once of a mistake in one. */
final class Configurations {
  /** The stamp is that of the file that said it, if there was one. */
  private record Known(Optional<DiskFile.Stamp> stamp, Configuration configuration) {}

  private final Log log;
  private final Map<Path, Known> known = new HashMap<>();
  private Set<String> mistakes = new HashSet<>();
  private Set<String> formerMistakes = Set.of();

  Configurations(Log log) {
    this.log = log;
  }

  Configuration governing(Path path) {
    return known
        .computeIfAbsent(path, unused -> new Known(stampFor(path), read(path)))
        .configuration();
  }

  /** Whether a file that was read has changed or gone, or a nearer one has come. */
  boolean haveChanged() {
    return known.entrySet().stream()
        .anyMatch(entry -> !entry.getValue().stamp().equals(stampFor(entry.getKey())));
  }

  void forget() {
    known.clear();
    formerMistakes = mistakes;
    mistakes = new HashSet<>();
  }

  private static Optional<DiskFile.Stamp> stampFor(Path governed) {
    Optional<Path> file = Configuration.locate(governed);
    try {
      return file.isPresent() ? Optional.of(DiskFile.Stamp.of(file.get())) : Optional.empty();
    } catch (IOException goneMeanwhile) {
      return Optional.empty();
    }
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
