package safeinit.ide.fix;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import safeinit.core.Bodies;
import safeinit.core.Site;
import safeinit.finding.Phrases;
import safeinit.ide.Nodes;
import safeinit.source.SourceFile;
import safeinit.source.Span;
import safeinit.syntax.Pattern;
import safeinit.syntax.Statement;
import safeinit.syntax.SyntaxTree;
import safeinit.syntax.Term;

/**
 * An expression of the source that a fix can annotate.
 *
 * @param around the nodes around it, the innermost first
 * @param top the statements of its file
 */
record Place(SourceFile file, Term term, List<Record> around, List<Statement> top) {

  private static final int LONGEST_LABEL = 36;

  /** What to write before and after a place. Either may be empty. */
  record Brackets(String opening, String closing) {}

  /**
   * Nothing for code that the lowering made up, that is in a library, or that cannot be wrapped.
   */
  static Optional<Place> of(Site site, Bodies bodies) {
    if (site.member().unit().isLibrary()) {
      return Optional.empty();
    }
    SyntaxTree tree = site.member().unit().tree();
    Span span = bodies.span(site);
    List<Record> path = Nodes.around(tree, span);
    return path.stream()
        .flatMap(node -> node instanceof Term term ? Stream.of(term) : Stream.empty())
        .findFirst()
        // The site of an anonymous class is its head alone.
        .filter(
            term ->
                term.span().equals(span)
                    || (term instanceof Term.Anonymous && term.span().start() == span.start()))
        .map(
            term ->
                new Place(
                    tree.file(),
                    term,
                    path.subList(path.indexOf(term) + 1, path.size()),
                    tree.statements()))
        .filter(Place::canBeWrapped);
  }

  /** Places may nest, so at one offset the inner ones close first and open last. */
  static List<Edit> wrapAll(Map<Place, Brackets> brackets) {
    Deque<Edit> openings = new ArrayDeque<>();
    List<Edit> edits = new ArrayList<>();
    brackets.entrySet().stream()
        .sorted(Comparator.comparingInt(entry -> entry.getKey().term().span().length()))
        .forEach(
            entry -> {
              SourceFile file = entry.getKey().file();
              Span span = entry.getKey().term().span();
              openings.push(Edit.insert(file, span.start(), entry.getValue().opening()));
              edits.add(Edit.insert(file, span.end(), entry.getValue().closing()));
            });
    edits.addAll(openings);
    edits.removeIf(edit -> edit.text().isEmpty());
    return edits;
  }

  boolean isOperand() {
    return Stream.of(
            Term.Select.class,
            Term.Apply.class,
            Term.TypeApply.class,
            Term.Infix.class,
            Term.Prefix.class,
            Term.Match.class,
            Term.Ascribed.class,
            Term.Annotated.class)
        .anyMatch(this::isIn);
  }

  /** By position alone, since comparing trees would walk the whole file. */
  @Override
  public boolean equals(Object other) {
    return other instanceof Place that && file == that.file && term.span().equals(that.term.span());
  }

  @Override
  public int hashCode() {
    return term.span().hashCode();
  }

  /** Whether the node right around it is of this kind. */
  boolean isIn(Class<? extends Record> kind) {
    return !around.isEmpty() && kind.isInstance(around.get(0));
  }

  /** Whether {@code region} or {@code widen} can be named here. */
  boolean knows(String name) {
    Stream<? extends Record> visible =
        Stream.concat(
            top.stream().map(Record.class::cast),
            around.stream().flatMap(node -> Nodes.childrenOf(node).stream()));
    return file().isCalculus()
        || visible.anyMatch(
            node -> node instanceof Statement.Import clause && brings(clause, name));
  }

  /** For a title: its text, or the start of it. */
  String label() {
    String text = new Lines(file()).text(term.span());
    String start =
        text.lines().findFirst().orElse("").replaceFirst("(.{" + LONGEST_LABEL + "}).*", "$1");
    return Phrases.quoted(start.equals(text) ? text : start + "…");
  }

  private boolean brings(Statement.Import clause, String name) {
    return clause.span().end() <= term.span().start()
        && new Lines(file()).text(clause.qualifier().span()).endsWith("annotation.init")
        && clause.selectors().stream()
            .anyMatch(
                selector ->
                    selector instanceof Statement.Selector.Wildcard
                        || (selector instanceof Statement.Selector.Named named
                            && named.name().text().equals(name)
                            && named.alias().equals(name)));
  }

  /** Brackets would change what a placeholder stands for, and {@code $name} has no room for any. */
  private boolean canBeWrapped() {
    boolean assigned =
        isIn(Term.Assign.class) && ((Term.Assign) around.get(0)).target().equals(term);
    return !assigned
        && !isIn(Term.Interpolation.class)
        && around.stream().limit(1).noneMatch(node -> node instanceof Pattern)
        && Nodes.within(term)
            .noneMatch(node -> node instanceof Term.Ident ident && ident.name().startsWith("_$"));
  }
}
