package safeinit.syntax;

import safeinit.source.Span;

/** An identifier where it is written. The text has no backquotes. */
public record Name(int start, int end, String text) {
  public Name(Span span, String text) {
    this(span.start(), span.end(), text);
  }

  public Span span() {
    return new Span(start, end);
  }
}
