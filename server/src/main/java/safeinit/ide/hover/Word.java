package safeinit.ide.hover;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import safeinit.core.Bodies;
import safeinit.core.Expr;
import safeinit.ide.Expressions;
import safeinit.ide.Nodes;
import safeinit.source.Span;
import safeinit.syntax.Name;
import safeinit.syntax.SyntaxTree;
import safeinit.syntax.Template;
import safeinit.syntax.Term;
import safeinit.syntax.TypeTree;

/**
 * A name, {@code this}, {@code new} or a function's arrow in the source.
 *
 * @param terms the spans of the terms that it is the head of, the innermost first
 */
record Word(Span span, String text, List<Span> terms) {
  private static final String NEW = "new";
  private static final String ARROW = "=>";

  static Optional<Word> at(SyntaxTree tree, int offset) {
    List<Record> path = Nodes.at(tree, offset);
    if (path.isEmpty()) {
      return Optional.empty();
    }
    Record node = path.get(0);
    Span span = Nodes.spanOf(node);
    if (node instanceof Name name) {
      return Optional.of(new Word(span, name.text(), termsHeadedBy(path)));
    }
    if (node instanceof Term.Ident ident) {
      return Optional.of(new Word(span, ident.name(), termsHeadedBy(path)));
    }
    if (node instanceof Term.This) {
      return Optional.of(new Word(span, "this", List.of(span)));
    }
    if (node instanceof TypeTree.Ident) {
      return path.stream()
          .dropWhile(outer -> outer instanceof TypeTree || outer instanceof Template.Parent)
          .findFirst()
          .filter(Word::creates)
          .map(creation -> new Word(span, NEW, List.of(Nodes.spanOf(creation))));
    }
    String keyword = node instanceof Term.Lambda ? ARROW : NEW;
    int start = tree.file().text().indexOf(keyword, offset + 1 - keyword.length());
    return (creates(node) || node instanceof Term.Lambda) && 0 <= start && start <= offset
        ? Optional.of(new Word(new Span(start, start + keyword.length()), keyword, List.of(span)))
        : Optional.empty();
  }

  /**
   * All the parts of a path such as {@code a.b.c} have the span of the whole, so the name decides
   * first. What is known by another name, or is sugar, is found by its span.
   */
  Optional<Expr> meaningAmong(List<Expr> expressions, Bodies bodies) {
    Map<Expr, Span> around = new LinkedHashMap<>();
    for (Expr expr : expressions) {
      if (expr instanceof Expr.Let let
          && let.variable().name().equals(text)
          && bodies.span(let.variable().site()).equals(span)) {
        return Optional.of(let.value());
      }
      Expressions.siteOf(expr)
          .map(bodies::span)
          .filter(place -> place.encloses(span))
          .ifPresent(place -> around.putIfAbsent(expr, place));
    }
    Comparator<Map.Entry<Expr, Span>> bySize =
        Comparator.comparingInt(entry -> entry.getValue().length());
    Optional<Span> nearest = around.entrySet().stream().min(bySize).map(Map.Entry::getValue);
    return around.entrySet().stream()
        .filter(entry -> nearest.orElseThrow().equals(entry.getValue()))
        .filter(entry -> nameOf(entry.getKey(), bodies).equals(text))
        .findFirst()
        .or(
            () ->
                around.entrySet().stream().filter(it -> terms.contains(it.getValue())).min(bySize))
        .map(Map.Entry::getKey);
  }

  private static String nameOf(Expr expr, Bodies bodies) {
    if (expr instanceof Expr.Call call) {
      return call.selector().name();
    }
    if (expr instanceof Expr.Local local) {
      return local.variable().name();
    }
    if (expr instanceof Expr.Global global) {
      return global.object().name();
    }
    if (expr instanceof Expr.Invoke invoke) {
      return bodies.code(invoke.routine()).name();
    }
    return expr instanceof Expr.This ? "this" : expr instanceof Expr.New ? NEW : "";
  }

  private static boolean creates(Record node) {
    return node instanceof Term.New || node instanceof Term.Anonymous;
  }

  /** For the {@code f} of {@code a.f[T](x)}: {@code a.f}, {@code a.f[T]} and the whole. */
  private static List<Span> termsHeadedBy(List<Record> path) {
    int first = path.get(0) instanceof Name ? 1 : 0;
    List<Span> spans = new ArrayList<>();
    for (Record node : path.subList(first, path.size())) {
      boolean applies = node instanceof Term.Apply || node instanceof Term.TypeApply;
      if (!(node instanceof Term term) || !(spans.isEmpty() || applies)) {
        break;
      }
      spans.add(term.span());
    }
    return spans;
  }
}
