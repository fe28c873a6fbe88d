package safeinit.calculus.interpreter;

import org.jspecify.annotations.Nullable;

/** The storage of a local or a lazy val, which closures share. */
final class Cell {
  @Nullable Value value;

  /** Whether a lazy val's initializer has begun. */
  boolean started;

  Cell(@Nullable Value value) {
    this.value = value;
  }
}
