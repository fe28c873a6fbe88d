package safeinit.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;
import safeinit.source.Span;

/** What a file, a class body or a block is made of. */
public sealed interface Statement
    permits Term, Definition, Statement.Import, Statement.Packaging, Statement.Extension {
  Span span();

  /** One path of an import or export: {@code import a.b, c.*} is two of these. */
  record Import(Span span, boolean export, Term qualifier, List<Selector> selectors)
      implements Statement {}

  /** What an import takes from its qualifier. */
  sealed interface Selector {
    /** {@code a} or {@code a as b}; the alias is {@code _} when the name is hidden. */
    record Named(Name name, String alias) implements Selector {}

    record Wildcard() implements Selector {}

    record Givens(@Nullable TypeTree bound) implements Selector {}
  }

  /** {@code package a.b} and all that it governs, with or without braces. */
  record Packaging(Span span, List<String> path, List<Statement> statements) implements Statement {}

  record Extension(
      Span span,
      List<TypeParameter> typeParameters,
      List<Parameter.Clause> clauses,
      List<Statement> methods)
      implements Statement {}
}
