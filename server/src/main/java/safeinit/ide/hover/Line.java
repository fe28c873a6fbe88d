package safeinit.ide.hover;

/**
 * A paragraph of a hover. As in findings, names are between backquotes; nothing else is markup.
 *
 * @param term what the text explains, such as "Warm"; may be empty
 */
public record Line(Style style, String term, String text) {

  public enum Style {
    /** Says when the lines after it hold. */
    CAPTION,
    SENTENCE,
    /** A detail of the sentence before it. */
    ITEM
  }

  static Line caption(String text) {
    return new Line(Style.CAPTION, "", text);
  }

  static Line sentence(String term, String text) {
    return new Line(Style.SENTENCE, term, text);
  }

  static Line item(String text) {
    return new Line(Style.ITEM, "", text);
  }
}
