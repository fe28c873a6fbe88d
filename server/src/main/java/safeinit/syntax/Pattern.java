package safeinit.syntax;

import java.util.List;
import safeinit.source.Span;

/** A pattern, in a case, a generator or a value definition. */
public sealed interface Pattern {
  Span span();

  record Wildcard(Span span) implements Pattern {}

  /** {@code x @ p}; a plain variable binds a {@link Wildcard}. */
  record Bind(Span span, Name name, Pattern pattern) implements Pattern {}

  /** {@code x: T} and {@code _: T}. */
  record Typed(Span span, Pattern pattern, TypeTree type) implements Pattern {}

  /** {@code given T}. */
  record Given(Span span, TypeTree type) implements Pattern {}

  /** A literal or a stable identifier, compared with {@code ==}. */
  record Constant(Span span, Term value) implements Pattern {}

  /** {@code E(p, q)} and {@code p E q}. A named field's name is dropped. */
  record Extractor(Span span, Term extractor, List<Pattern> arguments) implements Pattern {}

  record Tuple(Span span, List<Pattern> elements) implements Pattern {}

  record Alternatives(Span span, List<Pattern> choices) implements Pattern {}

  /** {@code _*}; {@code xs*} and {@code xs @ _*} bind it. */
  record Rest(Span span) implements Pattern {}

  /** An interpolated string, XML or a quote, with the patterns inside it. */
  record Embedding(Span span, List<Pattern> embedded) implements Pattern {}
}
