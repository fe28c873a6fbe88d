package safeinit.generated;

/** Something that went wrong in a run, with the entry point and the stack at that moment. */
record Observation(Kind kind, String description) {
  enum Kind {
    /** A field, an enum case or a global object is read while it is null. */
    EARLY_READ,
    /**
     * A val is read before its own initializer, and gives the value of the one that it overrides.
     */
    STALE_READ,
    /** A lazy val, given or inner object is needed while its own initializer runs. */
    LAZY_CYCLE,
    /** An object's initializer uses an object whose unfinished initializer has started it. */
    OBJECT_CYCLE,
    /** A var's initializer runs after an assignment to that var. */
    LOST_WRITE,
    /** Methods or constructors call each other for ever. That is no fault of initialization. */
    ENDLESS_RECURSION
  }
}
