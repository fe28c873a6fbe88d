package safeinit.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import safeinit.grammar.Layout;
import safeinit.source.SourceFile;
import safeinit.source.Span;

/**
 * Reads again only the statements around an edit, and puts them into the old tree.
 *
 * <p>That excerpt starts and ends with an unchanged definition or import, each at the start of a
 * line. Reading starts afresh at such a place, so if the last comes out as it was, all that follows
 * would too.
 *
 * @param edit the part of the old text that is replaced
 * @param growth how much longer the new text is
 */
record Patch(Parsed old, SourceFile file, Span edit, int growth) {

  /**
   * @param replaced where the excerpt was in the old text
   * @param excerpt read as a file of its own
   * @param statements the list that holds the edit, as it is now
   */
  private record Splice(Span replaced, Parsed excerpt, List<Statement> statements) {
    Splice within(List<Statement> outer) {
      return new Splice(replaced, excerpt, outer);
    }
  }

  static Patch between(Parsed old, SourceFile file) {
    String before = old.tree().file().text();
    String after = file.text();
    return new Patch(
        old, file, Difference.between(before, after), after.length() - before.length());
  }

  Optional<Parsed> apply() {
    return in(old.tree().statements(), true).map(this::finish);
  }

  /** The innermost body that will do. {@code plain} is false for an enum's, which has cases. */
  private Optional<Splice> in(List<Statement> statements, boolean plain) {
    for (int i = 0; i < statements.size(); i++) {
      Span span = statements.get(i).span();
      if (span.start() < edit.start() && edit.end() < span.end()) {
        Optional<Splice> inner = inside(statements, i);
        if (inner.isPresent()) {
          return inner;
        }
      }
    }
    return plain ? among(statements) : Optional.empty();
  }

  private Optional<Splice> inside(List<Statement> statements, int index) {
    Statement holder = statements.get(index);
    Span span = new Span(holder.span().start(), holder.span().end() + growth);
    Optional<Splice> inner;
    Function<List<Statement>, Statement> refill;
    if (holder instanceof Statement.Packaging packaging) {
      inner = in(packaging.statements(), true);
      refill = body -> new Statement.Packaging(span, packaging.path(), body);
    } else if (holder instanceof Definition.Class cls) {
      inner = in(cls.template().body(), cls.kind() != Definition.Class.Kind.ENUM);
      refill = body -> withBody(cls, span, body);
    } else {
      return Optional.empty();
    }
    return inner.map(
        splice ->
            splice.within(
                replace(statements, index, index, List.of(refill.apply(splice.statements())))));
  }

  private static Statement withBody(Definition.Class cls, Span span, List<Statement> body) {
    return new Definition.Class(
        span,
        cls.modifiers(),
        cls.kind(),
        cls.name(),
        cls.typeParameters(),
        cls.clauses(),
        cls.template().withBody(body));
  }

  private Optional<Splice> among(List<Statement> statements) {
    int first = -1;
    for (int i = 0; i < statements.size(); i++) {
      Statement statement = statements.get(i);
      int line = lineStartedBy(statement);
      if (line >= 0 && statement.span().end() < edit.start()) {
        first = i;
      } else if (line >= 0 && line > edit.end()) {
        return first < 0 ? Optional.empty() : reread(statements, first, i);
      }
    }
    return Optional.empty();
  }

  private Optional<Splice> reread(List<Statement> statements, int first, int last) {
    Span replaced =
        new Span(lineStartedBy(statements.get(first)), statements.get(last).span().end());
    String text = file.text().substring(replaced.start(), replaced.end() + growth);
    Parsed excerpt =
        Parser.read(new SourceFile(file.path(), text), old.layout().isScala3At(replaced.start()));
    List<Statement> fresh = Shift.of(excerpt.tree().statements(), replaced.start());
    int resumption = statements.get(last).span().start();
    boolean partsErrors =
        old.tree().errors().stream()
            .allMatch(
                error ->
                    isInner(error.span(), statements.get(first), resumption)
                        || isApart(error.span(), replaced));
    boolean endsAsBefore =
        fresh.size() > 1 && Shift.leads(statements.get(last), fresh.get(fresh.size() - 1), growth);
    boolean keepsDialect =
        old.layout().isScala3At(resumption)
            == excerpt.layout().isScala3At(resumption + growth - replaced.start());
    return excerpt.layout().standsAlone() && partsErrors && endsAsBefore && keepsDialect
        ? Optional.of(new Splice(replaced, excerpt, replace(statements, first, last, fresh)))
        : Optional.empty();
  }

  /** An error on the first token may be about the statement before. */
  private static boolean isInner(Span error, Statement first, int resumption) {
    return first.span().start() < error.start() && error.end() < resumption;
  }

  /** An error just after the excerpt may be about its last statement. */
  private boolean isApart(Span error, Span replaced) {
    return error.end() < replaced.start()
        || (error.start() > replaced.end()
            && !old.tree().file().text().substring(replaced.end(), error.start()).isBlank());
  }

  /**
   * Where its line starts, if it is a definition or an import with only blanks before it; else -1.
   */
  private int lineStartedBy(Statement statement) {
    String text = old.tree().file().text();
    int start = statement.span().start();
    while (start > 0 && (text.charAt(start - 1) == ' ' || text.charAt(start - 1) == '\t')) {
      start--;
    }
    // Each clause of `import a.B, c.D` is a statement, but reading can start only at the first.
    boolean opensImport =
        statement instanceof Statement.Import
            && text.startsWith("import ", statement.span().start());
    return (statement instanceof Definition || opensImport)
            && start > 0
            && text.charAt(start - 1) == '\n'
        ? start
        : -1;
  }

  private List<Statement> replace(
      List<Statement> statements, int first, int last, List<Statement> fresh) {
    List<Statement> all = new ArrayList<>(statements.subList(0, first));
    all.addAll(fresh);
    all.addAll(Shift.of(statements.subList(last + 1, statements.size()), growth));
    return List.copyOf(all);
  }

  private Parsed finish(Splice splice) {
    SyntaxTree tree =
        new SyntaxTree(
            file,
            splice.statements(),
            errors(splice),
            spans(SyntaxTree::localDefinitions, splice),
            spans(SyntaxTree::nowarn, splice),
            spans(SyntaxTree::directives, splice));
    return new Parsed(tree, new Layout(scala3From(splice), false, false));
  }

  private List<SyntaxTree.Problem> errors(Splice splice) {
    Span replaced = splice.replaced();
    List<SyntaxTree.Problem> before = old.tree().errors();
    return Stream.of(
            before.stream().filter(error -> error.span().start() < replaced.start()).toList(),
            Shift.of(splice.excerpt().tree().errors(), replaced.start()),
            Shift.of(
                before.stream().filter(error -> error.span().start() > replaced.end()).toList(),
                growth))
        .flatMap(List::stream)
        .toList();
  }

  private int scala3From(Splice splice) {
    Span replaced = splice.replaced();
    int before = old.layout().scala3From();
    if (before < replaced.start()) {
      return before;
    }
    return before < replaced.end()
        ? replaced.start() + splice.excerpt().layout().scala3From()
        : before + growth;
  }

  /** The old spans around the excerpt, and its own in between. */
  private List<Span> spans(Function<SyntaxTree, List<Span>> kind, Splice splice) {
    Span replaced = splice.replaced();
    List<Span> spans = new ArrayList<>();
    List<Span> later = new ArrayList<>();
    for (Span span : kind.apply(old.tree())) {
      if (span.start() < replaced.start()) {
        spans.add(span.encloses(replaced) ? new Span(span.start(), span.end() + growth) : span);
      } else if (span.start() >= replaced.end()) {
        later.add(span);
      }
    }
    spans.addAll(Shift.of(kind.apply(splice.excerpt().tree()), replaced.start()));
    spans.addAll(Shift.of(later, growth));
    return List.copyOf(spans);
  }
}
