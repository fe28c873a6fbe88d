package safeinit.cli.report;

import safeinit.source.LineColumn;
import safeinit.source.Location;

/**
 * The source line on which a place starts, fit for a terminal.
 *
 * @param line its number, from 1
 * @param indent the cells of {@code text} before the place
 * @param width the cells that the place takes on this line, at least 1
 */
record Excerpt(int line, String text, int indent, int width) {
  /** How many characters are kept before, in and after the place. Generated lines can be huge. */
  private static final int REACH = 100;

  private static final String CUT = "...";

  static Excerpt of(Location place) {
    LineColumn start = place.start();
    String line = place.file().lines().textOf(start.line());
    int from = start.column();
    int to = Math.min(line.length(), from + place.span().length());
    boolean cutInside = to - from > REACH;
    String before = TerminalText.printable(tail(line.substring(0, from).stripLeading()));
    String inside = TerminalText.printable(head(line.substring(from, to)));
    String after = cutInside ? "" : TerminalText.printable(head(line.substring(to)));
    return new Excerpt(
        start.line() + 1,
        (before + inside + after).stripTrailing(),
        TerminalText.width(before),
        Math.max(1, TerminalText.width(inside.stripTrailing())));
  }

  private static String head(String text) {
    return text.length() <= REACH ? text : text.substring(0, boundary(text, REACH)) + CUT;
  }

  private static String tail(String text) {
    return text.length() <= REACH
        ? text
        : CUT + text.substring(boundary(text, text.length() - REACH));
  }

  private static int boundary(String text, int index) {
    return Character.isLowSurrogate(text.charAt(index)) ? index - 1 : index;
  }
}
