package safeinit.globals;

/** How much of an object's code an analysis runs. */
enum Extent {
  /**
   * Up to the last assignment of a field, for an analysis that looks only for early uses, and not
   * for escapes.
   */
  UNTIL_ASSIGNED,
  /**
   * The initializer, without the body of a Scala 2 {@code App}, which has no {@link ForwardUses}.
   */
  WITHOUT_DELAYED_BODY,
  /**
   * The whole initializer. The body of a Scala 2 {@code App} is no part of it, and runs only until
   * the last assignment: after that it can neither read a field early nor close a cycle.
   */
  INITIALIZER,
  /** The initializer and the whole body of an {@code App}, as in a launched program. */
  WHOLE_RUN
}
