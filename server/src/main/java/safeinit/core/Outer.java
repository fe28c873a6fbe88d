package safeinit.core;

import org.jspecify.annotations.Nullable;
import safeinit.symbols.ClassSymbol;

/** Where a new object, or a local method, finds the {@code this} and the locals around it. */
public sealed interface Outer {
  Outer NONE = new None();

  record None() implements Outer {}

  /** The object that has the class as a member. */
  record Instance(Expr object) implements Outer {}

  /** The running code, or the code around one of its classes, that runs on this class. */
  record Lexical(@Nullable ClassSymbol level) implements Outer {}
}
