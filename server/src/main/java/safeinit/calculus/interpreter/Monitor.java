package safeinit.calculus.interpreter;

import org.jspecify.annotations.Nullable;
import safeinit.calculus.typing.Declaration;

/** Watches values reach declarations, so that a promise about all runs can be put to the test. */
interface Monitor {
  Monitor NONE = new Monitor() {};

  /** A variable is bound, a field is written, or a routine returns. */
  default void reached(Declaration declaration, Value value) {}

  /** What a read of an unassigned field gives; null to stop the run, as the semantics does. */
  default @Nullable Value unassigned(Declaration field) {
    return null;
  }
}
