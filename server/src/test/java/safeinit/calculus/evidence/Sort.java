package safeinit.calculus.evidence;

/** A type of a generated program. */
sealed interface Sort {
  enum Int implements Sort {
    SORT
  }

  record Instance(Shape shape) implements Sort {}

  /** From an {@code Int}. */
  record Function(Sort result) implements Sort {}

  record Array(Sort element) implements Sort {}

  /** Whatever has this method. */
  record Structural(Slot method) implements Sort {}

  default boolean conformsTo(Sort wanted) {
    if (this instanceof Instance mine && wanted instanceof Instance other) {
      return mine.shape().ancestors().contains(other.shape());
    }
    if (this instanceof Instance mine && wanted instanceof Structural other) {
      return mine.shape().slots().stream()
          .anyMatch(slot -> slot.name().equals(other.method().name()));
    }
    return equals(wanted);
  }

  default String text() {
    if (this instanceof Instance instance) {
      return instance.shape().typeName();
    }
    if (this instanceof Function function) {
      return "(Int => " + function.result().text() + ")";
    }
    if (this instanceof Structural structural) {
      return "{ def " + structural.method().name() + "(): Int }";
    }
    return this instanceof Array array ? "Array[" + array.element().text() + "]" : "Int";
  }
}
