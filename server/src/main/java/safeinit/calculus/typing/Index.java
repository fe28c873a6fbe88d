package safeinit.calculus.typing;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import safeinit.source.Span;

/** What an editor asks about places in the text. It answers for ill-typed programs too. */
public final class Index {
  /** An expression's type, or a name's declaration, as it would be written. */
  public record Description(Span span, String text) {}

  private final Log log;

  Index(Log log) {
    this.log = log;
  }

  /** Of the name at the offset, or else of the smallest expression around it. */
  public Optional<Description> describe(int offset) {
    return smallest(log.declarations, offset)
        .map(name -> new Description(name.getKey(), name.getValue().toString()))
        .or(
            () ->
                smallest(log.types, offset)
                    .filter(term -> term.getValue().isKnown())
                    .map(term -> new Description(term.getKey(), term.getValue().toString())));
  }

  /** What the name at the offset stands for, unless it is a class's. */
  public Optional<Declaration> declarationAt(int offset) {
    return smallest(log.declarations, offset).map(Map.Entry::getValue);
  }

  /** Where the name at the offset, or just before it, is defined. */
  public Optional<Span> definitionAt(int offset) {
    Map<Span, Span> definitions = definitions();
    return smallest(definitions, offset)
        .or(() -> smallest(definitions, offset - 1))
        .map(Map.Entry::getValue);
  }

  /** The names that refer to a definition, its own among them, in order. */
  public List<Span> usesOf(Span definition) {
    return definitions().entrySet().stream()
        .filter(use -> use.getValue().equals(definition))
        .map(Map.Entry::getKey)
        .sorted(Comparator.comparingInt(Span::start))
        .toList();
  }

  /** What could be written in the place of the name at the offset, the nearest first. */
  public List<Suggestion> suggestionsAt(int offset) {
    Set<String> seen = new HashSet<>();
    return smallest(log.alternatives, offset).stream()
        .flatMap(name -> name.getValue().get().stream())
        .filter(found -> Character.isLetter(found.name().charAt(0)))
        .filter(found -> !found.name().startsWith("unary_") && seen.add(found.name()))
        .toList();
  }

  private Map<Span, Span> definitions() {
    Map<Span, Span> definitions = new HashMap<>();
    log.classNames.forEach((use, cls) -> definitions.put(use, cls.source().tree().name().span()));
    log.declarations.forEach(
        (use, declaration) -> {
          if (declaration.span() != null) {
            definitions.put(use, declaration.span());
          }
        });
    return definitions;
  }

  private static <V> Optional<Map.Entry<Span, V>> smallest(Map<Span, V> facts, int offset) {
    return facts.entrySet().stream()
        .filter(fact -> fact.getKey().contains(offset))
        .min(Comparator.comparingInt(fact -> fact.getKey().length()));
  }
}
