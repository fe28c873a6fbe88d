package safeinit.syntax;

import safeinit.source.Span;

/** Compares two texts of a file. */
public final class Difference {
  private static final int LONGEST_STEP = 4096;

  private Difference() {}

  /** The part of the first text that lies between all that the two start with and end with. */
  public static Span between(String before, String after) {
    int shorter = Math.min(before.length(), after.length());
    int growth = after.length() - before.length();
    int start = 0;
    int end = before.length();
    // Strings are compared whole many times as fast as by the character, so it goes by halves.
    for (int step = LONGEST_STEP; step > 0; step /= 2) {
      while (start + step <= shorter && agree(before, after, start, 0, step)) {
        start += step;
      }
    }
    for (int step = LONGEST_STEP; step > 0; step /= 2) {
      while (Math.min(end, end + growth) - step >= start
          && agree(before, after, end - step, growth, step)) {
        end -= step;
      }
    }
    return new Span(start, end);
  }

  private static boolean agree(String before, String after, int start, int shift, int length) {
    return before
        .substring(start, start + length)
        .equals(after.substring(start + shift, start + shift + length));
  }
}
