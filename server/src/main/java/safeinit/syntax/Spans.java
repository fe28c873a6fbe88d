package safeinit.syntax;

import java.util.Comparator;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import safeinit.source.Span;

/** Where the parser's tokens and phrases are. */
final class Spans {
  /** By start, and the outer one first. */
  static final Comparator<Span> IN_ORDER =
      (a, b) -> a.start() != b.start() ? a.start() - b.start() : b.end() - a.end();

  private Spans() {}

  static Span of(Token token) {
    return new Span(token.getStartIndex(), end(token));
  }

  static Span of(ParserRuleContext phrase) {
    return of(phrase.start, phrase.stop);
  }

  /** A phrase without tokens stops before it starts, and is placed where it stops. */
  static Span of(Token first, Token last) {
    return new Span(Math.min(first.getStartIndex(), end(last)), end(last));
  }

  static int end(Token token) {
    return token.getStopIndex() + 1;
  }

  static Name name(Token token) {
    return new Name(token.getStartIndex(), end(token), token.getText());
  }
}
