package safeinit.finding;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The kinds of finding, each with its severity in the default mode. */
public enum Rule {
  UNINITIALIZED_READ(Severity.WARNING),
  INIT_CYCLE(Severity.WARNING),
  EARLY_OBJECT_USE(Severity.WARNING),
  LAZY_CYCLE(Severity.WARNING),
  INIT_WAIT(Severity.WARNING),
  OVERWRITTEN_WRITE(Severity.WARNING),
  REGION_CYCLE(Severity.WARNING),
  FOREIGN_MUTABLE_STATE(Severity.INFO),
  UNSAFE_ESCAPE(Severity.INFO),
  COLD_USE(Severity.INFO),
  INCOMPLETE(Severity.INFO),
  SYNTAX(Severity.INFO),
  TYPE_ERROR(Severity.ERROR),
  MODEL_VIOLATION(Severity.ERROR);

  private final Severity usual;

  Rule(Severity usual) {
    this.usual = usual;
  }

  /** The name that users see and write: {@code uninitialized-read}. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public static Optional<Rule> withId(String id) {
    return Arrays.stream(values()).filter(rule -> rule.id().equals(id)).findFirst();
  }

  /** Whether this rule says that code was not checked. Such findings are never hidden. */
  public boolean marksUncheckedCode() {
    return this == SYNTAX || this == INCOMPLETE;
  }

  public Severity usualSeverity() {
    return usual;
  }
}
