package safeinit.source;

/** A span in one version of a file. */
public record Location(SourceFile file, Span span) {
  public LineColumn start() {
    return file.lines().positionOf(span.start());
  }

  public LineColumn end() {
    return file.lines().positionOf(span.end());
  }

  /** The form that terminals and editors turn into a link: {@code path:line:column}, from 1. */
  @Override
  public String toString() {
    LineColumn start = start();
    return file.path() + ":" + (start.line() + 1) + ":" + (start.column() + 1);
  }
}
