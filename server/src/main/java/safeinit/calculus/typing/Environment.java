package safeinit.calculus.typing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import safeinit.source.Span;
import safeinit.symbols.ClassSymbol;

/** The names of one level of nesting: a file, a class's body, a parameter list or a block. */
final class Environment {
  final @Nullable Environment outer;

  /** The class whose members are this level's names. */
  final @Nullable ClassSymbol cls;

  final Map<String, Declaration> terms = new LinkedHashMap<>(0);
  final Map<String, ClassSymbol> classes = new LinkedHashMap<>(0);

  /** The statements of a block that define a {@code val} or {@code var}. */
  final List<Span> values = new ArrayList<>(0);

  Environment(@Nullable Environment outer, @Nullable ClassSymbol cls) {
    this.outer = outer;
    this.cls = cls;
  }

  Environment nested() {
    return new Environment(this, null);
  }

  Environment with(List<Declaration> parameters) {
    Environment inner = nested();
    parameters.forEach(parameter -> inner.terms.put(parameter.name(), parameter));
    return inner;
  }

  /** This level first. */
  List<Environment> levels() {
    return Stream.iterate(this, Objects::nonNull, level -> level.outer).toList();
  }

  /** The class that {@code this} or {@code Qualifier.this} means. */
  @Nullable ClassSymbol enclosing(@Nullable String qualifier) {
    if (cls != null && (qualifier == null || cls.name().equals(qualifier))) {
      return cls.holdsPackageMembers() ? null : cls;
    }
    return outer == null ? null : outer.enclosing(qualifier);
  }

  /** Scala's rule, by which no local is ever read before it has its value. */
  boolean skipsValue(Span use, Span definition) {
    return values.stream()
        .anyMatch(value -> use.start() < value.end() && value.start() <= definition.start());
  }
}
