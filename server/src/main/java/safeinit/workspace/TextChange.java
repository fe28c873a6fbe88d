package safeinit.workspace;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import safeinit.source.Location;
import safeinit.source.SourceFile;
import safeinit.source.Span;
import safeinit.syntax.Difference;

/**
 * Follows places from one text of a file to a later one.
 *
 * @param replaced the part of the old text that lies between all that the two start and end with
 */
record TextChange(SourceFile before, SourceFile after, Span replaced) {
  static TextChange between(SourceFile before, SourceFile after) {
    return new TextChange(before, after, Difference.between(before.text(), after.text()));
  }

  /** Nothing if the text there has been changed. */
  Optional<Location> follow(Span span) {
    if (span.end() <= replaced.start()) {
      return Optional.of(new Location(after, span));
    }
    if (span.start() >= replaced.end()) {
      return Optional.of(new Location(after, span.shifted(growth())));
    }
    return followLineOf(span);
  }

  private int growth() {
    return after.text().length() - before.text().length();
  }

  /**
   * Edits in two places enclose lines that they have not touched. The nearest equal line is taken.
   */
  private Optional<Location> followLineOf(Span span) {
    String old = before.text();
    int start = old.lastIndexOf('\n', span.start() - 1) + 1;
    int end = old.indexOf('\n', span.end());
    String line = old.substring(start, end < 0 ? old.length() : end).strip();
    int from = old.indexOf(line, start);
    return IntStream.of(after.text().lastIndexOf(line, from), after.text().indexOf(line, from))
        .filter(
            found ->
                found >= 0
                    && found + line.length() > replaced.start()
                    && found < replaced.end() + growth())
        .mapToObj(found -> found - from)
        .min(Comparator.comparingInt(Math::abs))
        .map(span::shifted)
        .filter(moved -> moved.start() >= 0 && moved.end() <= after.text().length())
        .map(moved -> new Location(after, moved));
  }
}
