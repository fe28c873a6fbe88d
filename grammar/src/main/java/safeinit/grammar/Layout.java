package safeinit.grammar;

/**
 * How far the reading of each part of a text depended on the others.
 *
 * @param scala3From the offset of the first token that only Scala 3 allows; -1 if that came before
 *     the text, and the text's length if there is none
 * @param entangled whether some decision looked beyond its own statement, as the search for the end
 *     of an unclosed comment does
 * @param standsAlone whether it would be read alike in the middle of a class's body: it is not
 *     entangled, and no line is indented less than the first
 */
public record Layout(int scala3From, boolean entangled, boolean standsAlone) {
  /** That of a text of which no part may be read on its own. */
  public static final Layout UNKNOWN = new Layout(0, true, false);

  /** Whether ties between the dialects go to Scala 3 when reading comes to this offset. */
  public boolean isScala3At(int offset) {
    return scala3From < offset;
  }
}
