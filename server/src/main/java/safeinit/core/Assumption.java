package safeinit.core;

/**
 * Something that safeinit takes to be so without knowing it. A fault whose path needs an assumption
 * is at most a note, which says what was assumed.
 *
 * @param site the call or read that the assumption is about
 * @param subject the name of the method, field or implicit that it is about
 */
public record Assumption(Kind kind, Site site, String subject) {
  public enum Kind {
    /** A method without a signature evaluates this argument now, and does not take it by name. */
    ARGUMENT_RUNS_NOW,
    /** A method of an unknown class calls its function now, as a collection's of that name does. */
    FUNCTION_RUNS_NOW,
    /** Of several methods with one name, this is the one that the compiler chooses. */
    OVERLOAD,
    /** A name means this member, although a parent or an import without source may supply it. */
    NAME,
    /** This is the implicit value, conversion or extension method that the compiler chooses. */
    IMPLICIT,
    /**
     * A {@code final val} that is set to a library's value is read, and not inlined as a constant.
     */
    NOT_A_CONSTANT,
    /** A library's member that serves as a function is a value, so its receiver is read now. */
    MEMBER_IS_VALUE,
    /** The bare name of a method, as an argument, is a call and not a function made of it. */
    METHOD_IS_CALLED,

    /**
     * A pattern names an extractor that is called, and not a case class, which Scala 2 only tests
     * for.
     */
    EXTRACTOR_IS_CALLED,
    /** A library's code takes the branches that lead it to call a method of {@code this}. */
    LIBRARY_CALLS_BACK,

    /** Code that tests a field for null does not expect to find it unassigned. */
    NULL_IS_UNEXPECTED,
    /** It matters that a var is read before its initializer stores the value that it has anyway. */
    DEFAULT_IS_UNEXPECTED,
    /** An override that reads a flag of its own class does not expect to find it false. */
    FALSE_IS_UNEXPECTED,

    /**
     * A field that is itself read too early, and so keeps a branch shut, has been given its value.
     */
    EARLIER_FAULT_IS_FIXED,

    /** A file with no evidence of its version is built with Scala 3. */
    SCALA_3,
    /** Mutable objects that the analysis cannot tell apart are the same object. */
    MERGED_OBJECTS,
    /**
     * A call reaches this code, in an initializer so large that its calls are no longer told apart.
     */
    MERGED_CALLS;

    /** Whether the assumed code's value is in doubt too, and not only the moment that it runs. */
    public boolean doubtsValue() {
      return this == OVERLOAD || this == NAME || this == IMPLICIT;
    }
  }
}
