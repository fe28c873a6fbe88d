package safeinit.syntax;

import java.util.List;
import safeinit.source.SourceFile;
import safeinit.source.Span;

/**
 * A parsed file. Parsing always gives one, whatever the text.
 *
 * @param localDefinitions in order of their start: the classes, objects, anonymous classes, lazy
 *     vals and givens that stand inside an expression. A member that holds none of them need not be
 *     lowered to find entry points.
 * @param nowarn the definitions and expressions that are annotated with {@code @nowarn}
 * @param directives the line comments that speak to a tool: {@code // safeinit:} and {@code //>}
 */
public record SyntaxTree(
    SourceFile file,
    List<Statement> statements,
    List<Problem> errors,
    List<Span> localDefinitions,
    List<Span> nowarn,
    List<Span> directives) {

  /** Text that could not be read, or, if {@code limit}, was too large or deep to try. */
  public record Problem(Span span, String message, boolean limit) {}
}
