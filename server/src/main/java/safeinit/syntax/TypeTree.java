package safeinit.syntax;

import java.util.List;
import safeinit.source.Span;

/** A type as it is written. */
public sealed interface TypeTree {
  Span span();

  record Ident(int start, int end, String name) implements TypeTree {
    public Ident(Span span, String name) {
      this(span.start(), span.end(), name);
    }

    @Override
    public Span span() {
      return new Span(start, end);
    }
  }

  /** {@code path.Name}. */
  record Select(Span span, Term qualifier, Name name) implements TypeTree {}

  /** {@code T#Name}. */
  record Projection(Span span, TypeTree qualifier, Name name) implements TypeTree {}

  /** {@code path.type}, or a literal type. */
  record Singleton(Span span, Term value) implements TypeTree {}

  /** {@code C[A, B]}, and the infix {@code A C B} for any operator but {@code |} and {@code &}. */
  record Applied(Span span, TypeTree constructor, List<TypeTree> arguments) implements TypeTree {}

  record Function(Span span, List<TypeTree> parameters, boolean contextual, TypeTree result)
      implements TypeTree {}

  record Tuple(Span span, List<TypeTree> elements) implements TypeTree {}

  /** {@code A & B} and {@code A with B}. */
  record Intersection(Span span, List<TypeTree> parts) implements TypeTree {}

  record Union(Span span, List<TypeTree> parts) implements TypeTree {}

  /** {@code A { def m: T }}; a bare structural type has no parents. */
  record Refined(Span span, List<TypeTree> parents, List<Statement> members) implements TypeTree {}

  record Annotated(Span span, TypeTree type, List<Annotation> annotations) implements TypeTree {}

  /** {@code => T}, as a parameter's type. */
  record ByName(Span span, TypeTree type) implements TypeTree {}

  /** {@code T*}, as a parameter's type. */
  record Repeated(Span span, TypeTree type) implements TypeTree {}

  /** The type argument {@code _} or {@code ?}, without bounds. */
  record Wildcard(Span span) implements TypeTree {}

  /**
   * A type that no analysis looks into: a bounded wildcard, a type lambda, a match type, a splice.
   */
  record Other(Span span) implements TypeTree {}
}
