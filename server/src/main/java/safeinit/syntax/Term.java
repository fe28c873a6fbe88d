package safeinit.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;
import safeinit.source.Span;

/**
 * An expression. Grouping parentheses are gone, operators have their precedence, and placeholders
 * ({@code _ + 1}) have become lambdas whose parameters are named {@code _$1}, {@code _$2}, ….
 */
public sealed interface Term extends Statement {
  /** The text is the value: escapes are decoded; a number is decimal, signed, without a suffix. */
  record Literal(int start, int end, Kind kind, String text) implements Term {
    public Literal(Span span, Kind kind, String text) {
      this(span.start(), span.end(), kind, text);
    }

    @Override
    public Span span() {
      return new Span(start, end);
    }

    /** {@code DEFAULT} is the underscore of {@code var f: T = _}. */
    public enum Kind {
      INT,
      LONG,
      FLOAT,
      DOUBLE,
      BOOLEAN,
      CHAR,
      STRING,
      SYMBOL,
      NULL,
      UNIT,
      DEFAULT
    }
  }

  record Ident(int start, int end, String name) implements Term {
    public Ident(Span span, String name) {
      this(span.start(), span.end(), name);
    }

    @Override
    public Span span() {
      return new Span(start, end);
    }
  }

  record This(Span span, @Nullable String qualifier) implements Term {}

  /** {@code qualifier.super[parent]}; always the qualifier of a {@link Select}. */
  record Super(Span span, @Nullable String qualifier, @Nullable String parent) implements Term {}

  /** {@code a.b}, and the postfix operation {@code a b}. */
  record Select(int start, int end, Term qualifier, Name name) implements Term {
    public Select(Span span, Term qualifier, Name name) {
      this(span.start(), span.end(), qualifier, name);
    }

    @Override
    public Span span() {
      return new Span(start, end);
    }
  }

  /** A secondary constructor's {@code this(…)} is an application of {@link This}. */
  record Apply(int start, int end, Term function, Arguments arguments) implements Term {
    public Apply(Span span, Term function, Arguments arguments) {
      this(span.start(), span.end(), function, arguments);
    }

    @Override
    public Span span() {
      return new Span(start, end);
    }
  }

  record TypeApply(Span span, Term function, List<TypeTree> arguments) implements Term {}

  /**
   * The operands as written, also for {@code +=} and {@code ::}. {@code a f (b, c)} has a tuple.
   */
  record Infix(Span span, Term left, Name operator, Term right) implements Term {}

  record Prefix(Span span, Name operator, Term operand) implements Term {}

  record Assign(Span span, Term target, Term value) implements Term {}

  /** Two or more elements, or a named tuple, whose names are dropped. */
  record Tuple(Span span, List<Term> elements) implements Term {}

  /** A function literal; a polymorphic one loses its type parameters. */
  record Lambda(Span span, List<Parameter> parameters, boolean contextual, Term body)
      implements Term {}

  /** {@code { case … }} as a function. */
  record Cases(Span span, List<Case> cases) implements Term {}

  /** {@code method _}. */
  record Eta(Span span, Term method) implements Term {}

  record Block(Span span, List<Statement> statements) implements Term {}

  record If(Span span, Term condition, Term then, @Nullable Term otherwise) implements Term {}

  /** {@code bodyFirst} for Scala 2's {@code do … while}. */
  record While(Span span, Term condition, Term body, boolean bodyFirst) implements Term {}

  record For(Span span, List<Enumerator> enumerators, Term body, boolean yields) implements Term {}

  record Match(Span span, Term scrutinee, List<Case> cases) implements Term {}

  /** The handler is {@link Cases} when it is written as cases. */
  record Try(Span span, Term body, @Nullable Term handler, @Nullable Term finalizer)
      implements Term {}

  record Throw(Span span, Term exception) implements Term {}

  record Return(Span span, @Nullable Term value) implements Term {}

  /** {@code new C(…)} with one parent and no body. */
  record New(Span span, Template.Parent parent) implements Term {}

  /** {@code new} with a body, even an empty one, or with several parents. */
  record Anonymous(Span span, Template template) implements Term {}

  record Ascribed(Span span, Term term, TypeTree type) implements Term {}

  /** {@code e: @unchecked}. */
  record Annotated(Span span, Term term, List<Annotation> annotations) implements Term {}

  /** There is one more part than there are arguments. The parts are raw text. */
  record Interpolation(Span span, Name interpolator, List<String> parts, List<Term> arguments)
      implements Term {}

  /** An XML literal, of which only the embedded expressions are kept. */
  record Xml(Span span, List<Term> embedded) implements Term {}

  /**
   * Code that does not run here: a quote, a splice, or the right side of {@code = macro}.
   *
   * @param implementation what follows {@code macro}; null for a quote or a splice
   */
  record Staged(Span span, @Nullable Term implementation) implements Term {}

  /** An expression that follows a region comment. */
  record Region(Span span, Term body) implements Term {}

  /** Text that could not be read; the tree has an error for it. */
  record Malformed(Span span) implements Term {}

  record Case(Span span, Pattern pattern, @Nullable Term guard, Term body) {}

  /** A line of a {@code for}. */
  sealed interface Enumerator {
    record Generator(Span span, Pattern pattern, Term source) implements Enumerator {}

    record Alias(Span span, Pattern pattern, Term value) implements Enumerator {}

    record Guard(Span span, Term condition) implements Enumerator {}
  }
}
