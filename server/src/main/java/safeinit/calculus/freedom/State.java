package safeinit.calculus.freedom;

import java.util.Locale;
import java.util.function.Predicate;
import safeinit.calculus.typing.Declaration;

/** An initialisation modifier. Committed and free are unrelated, so no object is seen as both. */
enum State {
  /** TNULL: that of {@code null}, which can have any. */
  ANY,
  COMMITTED,
  FREE,
  UNCLASSIFIED;

  /** Of a parameter, a local or a method's result. */
  static State ofType(Declaration declaration) {
    return written(declaration::hasTypeAnnotated);
  }

  /** What a method asks of its object. */
  static State ofReceiver(Declaration method) {
    return written(method::isAnnotated);
  }

  /** Of what a read gives if the object is not committed: committed for a committed-only field. */
  static State ofField(Declaration field) {
    return ofType(field) == COMMITTED && !field.isAnnotated("unclassified")
        ? COMMITTED
        : UNCLASSIFIED;
  }

  private static State written(Predicate<String> annotated) {
    return annotated.test("unclassified")
        ? UNCLASSIFIED
        : annotated.test("free") ? FREE : COMMITTED;
  }

  boolean conformsTo(State other) {
    return this == other || this == ANY || other == UNCLASSIFIED;
  }

  boolean isCommitted() {
    return conformsTo(COMMITTED);
  }

  State join(State other) {
    return conformsTo(other) ? other : other.conformsTo(this) ? this : UNCLASSIFIED;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
