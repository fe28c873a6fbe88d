package safeinit.generated;

/** The type of a generated value. No generated value is ever null. */
sealed interface Type {
  enum Basic implements Type {
    TEXT,
    /** {@code () => String}. */
    FUNCTION,
    /** The one type that is passed implicitly. Its companion always has an instance. */
    TAG
  }

  record Instance(String templateId) implements Type {}
}
