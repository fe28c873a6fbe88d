package safeinit.syntax;

import java.util.List;
import safeinit.grammar.Layout;
import safeinit.grammar.Reading;
import safeinit.grammar.TooDeepException;
import safeinit.source.SourceFile;
import safeinit.source.Span;
import safeinit.syntax.SyntaxTree.Problem;

/** Turns a file's text into its tree. */
public final class Parser {
  private Parser() {}

  /** Always gives a tree, whatever the text. Safe to call from several threads. */
  public static SyntaxTree parse(SourceFile file) {
    return read(file).tree();
  }

  /** Like {@link #parse}, for a file that may be edited. */
  public static Parsed read(SourceFile file) {
    return read(file, false);
  }

  static Parsed read(SourceFile file, boolean scala3) {
    if (file.refusal().isPresent()) {
      return unread(file, 0, file.refusal().get());
    }
    try {
      Reading reading = Reading.of(file.text(), scala3);
      TreeBuilder builder = new TreeBuilder(file);
      SyntaxTree tree = builder.build(reading);
      return new Parsed(tree, builder.hasStrayCase ? Layout.UNKNOWN : reading.layout());
    } catch (TooDeepException e) {
      String limit = "the limit of " + TooDeepException.LIMIT;
      return unread(file, e.offset(), "brackets or blocks are nested deeper than " + limit);
    } catch (StackOverflowError e) {
      return unread(file, 0, "an expression is nested deeper than the stack's limit allows");
    }
  }

  private static Parsed unread(SourceFile file, int offset, String message) {
    Span span = new Span(offset, Math.min(offset + 1, file.text().length()));
    List<Problem> errors = List.of(new Problem(span, message, true));
    return new Parsed(
        new SyntaxTree(file, List.of(), errors, List.of(), List.of(), List.of()), Layout.UNKNOWN);
  }
}
