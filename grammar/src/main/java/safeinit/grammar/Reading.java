package safeinit.grammar;

import safeinit.grammar.ScalaParser.BodyContext;

/**
 * A file's phrases, as the grammar labels them. Only those that {@link Recovery} names can be
 * incomplete, and then each has an {@code exception} and the notes have a fault.
 */
public record Reading(BodyContext content, Notes notes, Layout layout) {
  /** About how many characters of source make one token. */
  private static final int TOKEN_LENGTH = 5;

  /**
   * Scans, lays out and parses a text. Safe to call from several threads.
   *
   * @param scala3 whether it is a part of a file that has shown itself to be Scala 3
   * @throws TooDeepException if the text is nested too deeply
   */
  public static Reading of(String text, boolean scala3) {
    Notes notes = new Notes();
    Tokens tokens = new Tokens(text.length() / TOKEN_LENGTH + 1);
    Layout layout = layOut(text, scala3, tokens, notes);
    ScalaParser parser = new ScalaParser(tokens);

    parser.setBuildParseTree(false);
    parser.setInterpreter(new Predictor(parser));
    parser.setErrorHandler(new Recovery(tokens, notes, text));
    return new Reading(parser.file().content, notes, layout);
  }

  static Layout layOut(String text, boolean scala3, Tokens tokens, Notes notes) {
    Lexeme head = new Scanner(text, notes).scan();
    Brackets.match(head, notes);
    return new TokenPass(tokens, notes, scala3).run(head);
  }
}
