package safeinit.source;

import java.util.Arrays;

/**
 * Converts between offsets and lines and columns. A line ends at LF, CRLF or a lone CR. Everything
 * counts from 0, in UTF-16 units, and whatever lies outside the text is clamped into it.
 */
public final class LineMap {
  private final String text;
  private final int[] starts;

  LineMap(String text) {
    this.text = text;
    int[] found = new int[16 + text.length() / 32];
    int count = 1;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\n' || (c == '\r' && !text.startsWith("\n", i + 1))) {
        if (count == found.length) {
          found = Arrays.copyOf(found, 2 * count);
        }
        found[count++] = i + 1;
      }
    }
    this.starts = Arrays.copyOf(found, count);
  }

  /** The number of lines as people count them: a final line break does not start another. */
  public int count() {
    return starts[starts.length - 1] == text.length() ? starts.length - 1 : starts.length;
  }

  public int lineOf(int offset) {
    int found = Arrays.binarySearch(starts, Math.max(0, offset));
    return found >= 0 ? found : -found - 2;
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
    if (line >= starts.length - 1) {
      return new Span(line < starts.length ? starts[line] : text.length(), text.length());
    }
    int next = starts[line + 1];
    return new Span(starts[line], text.startsWith("\r\n", next - 2) ? next - 2 : next - 1);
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
