package safeinit.grammar;

/** Brackets, blocks or comments are nested deeper than {@link #LIMIT}. */
public final class TooDeepException extends RuntimeException {
  public static final int LIMIT = 500;

  private static final long serialVersionUID = 1;

  private final int offset;

  private TooDeepException(int offset) {
    super(null, null, false, false);
    this.offset = offset;
  }

  static void check(int depth, int offset) {
    if (depth > LIMIT) {
      throw new TooDeepException(offset);
    }
  }

  /** Where the limit was passed. */
  public int offset() {
    return offset;
  }
}
