package safeinit.source;

/**
 * Converts between offsets and lines and columns. A line ends at LF, CRLF or a lone CR. Everything
 * counts from 0, in UTF-16 units, and whatever lies outside the text is clamped into it.
 */
public final class LineMap {
  private final String text;
  private final LineStarts starts;

  LineMap(String text) {
    this.text = text;
    this.starts = new LineStarts(text);
  }

  public LineStarts starts() {
    return starts;
  }

  /** The number of lines as people count them: a final line break does not start another. */
  public int count() {
    return starts.of(starts.last()) == text.length() ? starts.last() : starts.last() + 1;
  }

  public int lineOf(int offset) {
    return starts.lineOf(offset);
  }

  public LineColumn positionOf(int offset) {
    int line = lineOf(offset);
    Span content = spanOf(line);
    return new LineColumn(line, clamp(offset, content.start(), content.end()) - content.start());
  }

  /** A column past its line's end means that end; a line past the last means the text's end. */
  public int offsetOf(int line, int column) {
    Span content = spanOf(line);
    return content.start() + clamp(column, 0, content.length());
  }

  /** A line without its line break. */
  public Span spanOf(int line) {
    if (line < 0) {
      return new Span(0, 0);
    }
    if (line > starts.last() - 1) {
      return new Span(line == starts.last() ? starts.of(line) : text.length(), text.length());
    }
    int next = starts.of(line + 1);
    return new Span(starts.of(line), text.startsWith("\r\n", next - 2) ? next - 2 : next - 1);
  }

  /** A line's text, without its line break. */
  public String textOf(int line) {
    Span content = spanOf(line);
    return text.substring(content.start(), content.end());
  }

  private static int clamp(int value, int least, int most) {
    return Math.max(least, Math.min(value, most));
  }
}
