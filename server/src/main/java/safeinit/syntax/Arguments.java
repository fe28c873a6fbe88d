package safeinit.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;
import safeinit.source.Span;

/** One argument list. */
public record Arguments(int start, int end, Style style, List<Argument> values) {
  public Arguments(Span span, Style style, List<Argument> values) {
    this(span.start(), span.end(), style, values);
  }

  public Span span() {
    return new Span(start, end);
  }

  /** {@code BLOCK} is a single argument in braces, or indented after a colon. */
  public enum Style {
    PARENTHESES,
    USING,
    BLOCK
  }

  /** {@code spread} for {@code xs*} and {@code xs: _*}. */
  public record Argument(@Nullable Name name, Term value, boolean spread) {}
}
