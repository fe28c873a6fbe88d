package safeinit.calculus.typing;

import org.jspecify.annotations.Nullable;
import safeinit.symbols.ClassSymbol;

/**
 * A name that may be written at some place.
 *
 * @param kind null for a class or another type
 * @param detail its declaration
 */
public record Suggestion(String name, Declaration.@Nullable Kind kind, String detail) {
  static Suggestion of(Declaration declaration) {
    return new Suggestion(declaration.name(), declaration.kind(), declaration.toString());
  }

  static Suggestion of(ClassSymbol cls) {
    return new Suggestion(cls.name(), null, (cls.isTrait() ? "trait " : "class ") + cls.name());
  }
}
