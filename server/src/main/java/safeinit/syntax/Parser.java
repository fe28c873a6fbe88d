package safeinit.syntax;

import java.util.List;
import safeinit.grammar.Reading;
import safeinit.grammar.TooDeepException;
import safeinit.source.SourceFile;
import safeinit.source.Span;
import safeinit.syntax.SyntaxTree.Problem;

/** Turns a file's text into its tree. */
public final class Parser {
  private static final int MEGABYTES = 10;
  private static final int LONGEST_TEXT = MEGABYTES * 1024 * 1024;

  private Parser() {}

  /** Always gives a tree, whatever the text. Safe to call from several threads. */
  public static SyntaxTree parse(SourceFile file) {
    if (file.refusal().isPresent()) {
      return unread(file, 0, file.refusal().get());
    }
    String text = file.text();
    if (text.length() > LONGEST_TEXT) {
      return unread(file, 0, "the file is larger than the limit of " + MEGABYTES + " MB");
    }
    if (text.indexOf('\0') >= 0 && isBinary(text)) {
      return unread(file, 0, "the file is binary, not text: it holds NUL characters");
    }
    try {
      return new TreeBuilder(file).build(Reading.of(text));
    } catch (TooDeepException e) {
      String limit = "the limit of " + TooDeepException.LIMIT;
      return unread(file, e.offset(), "brackets or blocks are nested deeper than " + limit);
    } catch (StackOverflowError e) {
      return unread(file, 0, "an expression is nested deeper than the stack's limit allows");
    }
  }

  /** Source may hold a NUL, but only as a literal or a part of one, on a line with quotes. */
  private static boolean isBinary(String text) {
    boolean quoted = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\0' && !quoted) {
        return true;
      }
      quoted = c == '"' || c == '\'' || (quoted && c != '\n' && c != '\r');
    }
    return false;
  }

  private static SyntaxTree unread(SourceFile file, int offset, String message) {
    Span span = new Span(offset, Math.min(offset + 1, file.text().length()));
    List<Problem> errors = List.of(new Problem(span, message, true));
    return new SyntaxTree(file, List.of(), errors, List.of(), List.of(), List.of());
  }
}
