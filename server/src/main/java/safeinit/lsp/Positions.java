package safeinit.lsp;

import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.jspecify.annotations.Nullable;
import safeinit.source.LineColumn;
import safeinit.source.Location;
import safeinit.source.SourceFile;
import safeinit.source.Span;

/**
 * The one place where coordinates are converted. The analyses use offsets from the start of a text;
 * the protocol uses lines and characters. All count from 0, in UTF-16 units. Text for people counts
 * lines and columns from 1.
 */
final class Positions {
  private Positions() {}

  /** A position outside the text is clamped into it. */
  static int offsetOf(SourceFile file, Position position) {
    return file.lines().offsetOf(position.getLine(), position.getCharacter());
  }

  /** A request's range, or the error for one that is incomplete. */
  static Range required(@Nullable Range range) {
    Range given = Router.required(range, "range");
    return new Range(
        Router.required(given.getStart(), "start"), Router.required(given.getEnd(), "end"));
  }

  static Span spanOf(SourceFile file, Range range) {
    int start = offsetOf(file, range.getStart());
    int end = offsetOf(file, range.getEnd());
    return new Span(Math.min(start, end), Math.max(start, end));
  }

  static Range rangeOf(Location location) {
    return new Range(positionOf(location.start()), positionOf(location.end()));
  }

  /** A place for people, without its folder: {@code Crate.scala:4:7}. */
  static String describe(Location location) {
    return location.toString().substring(location.file().path().lastIndexOf('/') + 1);
  }

  private static Position positionOf(LineColumn place) {
    return new Position(place.line(), place.column());
  }
}
