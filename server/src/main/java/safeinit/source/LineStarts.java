package safeinit.source;

import java.util.Arrays;

/** Where the lines of a text start, without the text. A line ends at LF, CRLF or a lone CR. */
public final class LineStarts {
  private final int[] starts;

  LineStarts(String text) {
    int[] found = new int[16 + text.length() / 32];
    int count = 1;
    // Every edit maps its file anew, and a search is many times as fast as a loop.
    String breaks = text.indexOf('\r') < 0 ? text : text.replace("\r\n", " \n").replace('\r', '\n');
    for (int i = breaks.indexOf('\n'); i >= 0; i = breaks.indexOf('\n', i + 1)) {
      if (count == found.length) {
        found = Arrays.copyOf(found, 2 * count);
      }
      found[count++] = i + 1;
    }
    this.starts = Arrays.copyOf(found, count);
  }

  public int lineOf(int offset) {
    int found = Arrays.binarySearch(starts, Math.max(0, offset));
    return found >= 0 ? found : -found - 2;
  }

  /** Whether the span has its line breaks where another text has them, this much further on. */
  public boolean agreeIn(Span span, LineStarts other, int distance) {
    int first = lineOf(span.start());
    int otherFirst = other.lineOf(span.start() + distance);
    int breaks = lineOf(span.end()) - first;
    boolean same = breaks == other.lineOf(span.end() + distance) - otherFirst;
    for (int i = 1; same && i <= breaks; i++) {
      same = starts[first + i] + distance == other.starts[otherFirst + i];
    }
    return same;
  }

  /** The last line may be empty. */
  int last() {
    return starts.length - 1;
  }

  int of(int line) {
    return starts[line];
  }
}
