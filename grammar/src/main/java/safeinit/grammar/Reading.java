package safeinit.grammar;

import safeinit.grammar.ScalaParser.BodyContext;

/**
 * A file's phrases, as the grammar labels them. Only those that {@link Recovery} names can be
 * incomplete, and then each has an {@code exception} and the notes have a fault.
 */
public record Reading(BodyContext content, Notes notes) {
  /** About how many characters of source make one token. */
  private static final int TOKEN_LENGTH = 5;

  /**
   * Scans, lays out and parses a text. Safe to call from several threads.
   *
   * @throws TooDeepException if the text is nested too deeply
   */
  public static Reading of(String text) {
    Notes notes = new Notes();
    Tokens tokens = tokens(text, notes);
    ScalaParser parser = new ScalaParser(tokens);

    parser.setInterpreter(new Predictor(parser));
    parser.setErrorHandler(new Recovery(tokens, notes, text));
    return new Reading(parser.file().content, notes);
  }

  static Tokens tokens(String text, Notes notes) {
    Lexeme head = new Scanner(text, notes).scan();
    Brackets.match(head, notes);
    Tokens tokens = new Tokens(text.length() / TOKEN_LENGTH + 1);
    new TokenPass(tokens).run(head);
    return tokens;
  }
}
