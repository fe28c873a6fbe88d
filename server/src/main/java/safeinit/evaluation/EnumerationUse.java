package safeinit.evaluation;

/** The ways in which an {@code Enumeration}'s methods depend on fields that they do not name. */
public enum EnumerationUse {
  /** {@code values} and {@code maxId} cover the values that have been made so far. */
  ALL_VALUES,
  /** {@code withName} and {@code apply} throw if the value has not been made yet. */
  ONE_VALUE,
  /** The name of a value that was given none is searched for in the fields. */
  NAME
}
