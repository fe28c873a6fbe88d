package safeinit.cli.report;

/** What a terminal makes of text: which characters are safe to send, and how wide they are. */
public final class TerminalText {
  private static final String TAB = "    ";
  private static final int ZERO_WIDTH_JOINER = 0x200D;

  /** The first and last code points of the blocks that Unicode's East Asian Width calls wide. */
  private static final int[][] WIDE = {
    {0x1100, 0x115F}, {0x231A, 0x231B}, {0x23E9, 0x23EC}, {0x23F0, 0x23F0}, {0x23F3, 0x23F3},
    {0x2614, 0x2615}, {0x2648, 0x2653}, {0x26A1, 0x26A1}, {0x26AA, 0x26AB}, {0x26BD, 0x26BE},
    {0x26D4, 0x26D4}, {0x2705, 0x2705}, {0x270A, 0x270B}, {0x2728, 0x2728}, {0x274C, 0x274C},
    {0x2753, 0x2755}, {0x2757, 0x2757}, {0x2795, 0x2797}, {0x2B1B, 0x2B1C}, {0x2B50, 0x2B50},
    {0x2B55, 0x2B55}, {0x2E80, 0x303E}, {0x3041, 0xA4CF}, {0xAC00, 0xD7A3}, {0xF900, 0xFAFF},
    {0xFE30, 0xFE6F}, {0xFF00, 0xFF60}, {0xFFE0, 0xFFE6}, {0x1F300, 0x1F64F}, {0x1F680, 0x1F6FF},
    {0x1F7E0, 0x1F7EB}, {0x1F90C, 0x1F9FF}, {0x1FA70, 0x1FAFF}, {0x20000, 0x3FFFD}
  };

  private TerminalText() {}

  /**
   * The text on one line, with tabs expanded and nothing that would steer the terminal. Joined
   * emoji are taken apart, because terminals disagree on their width.
   */
  public static String printable(String text) {
    StringBuilder result = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\t') {
        result.append(TAB);
      } else if (Character.isISOControl(c) || reordersText(c)) {
        result.append(Character.isWhitespace(c) ? ' ' : '\uFFFD');
      } else if (c != ZERO_WIDTH_JOINER) {
        result.append(c);
      }
    }
    return result.toString();
  }

  /** The number of cells that {@link #printable} text takes. */
  static int width(String printable) {
    return printable.codePoints().map(TerminalText::width).sum();
  }

  private static int width(int codePoint) {
    int type = Character.getType(codePoint);
    if (type == Character.NON_SPACING_MARK
        || type == Character.ENCLOSING_MARK
        || type == Character.FORMAT) {
      return 0;
    }
    for (int[] block : WIDE) {
      if (codePoint <= block[1]) {
        return codePoint >= block[0] ? 2 : 1;
      }
    }
    return 1;
  }

  private static boolean reordersText(char c) {
    return (c >= 0x202A && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
  }
}
