package safeinit.workspace;

import java.util.Map;
import safeinit.finding.Rule;
import safeinit.finding.Severity;
import safeinit.source.SourceFile;

/**
 * How to check.
 *
 * @param isolated whether each Scala file is a program of its own
 * @param severities the user's choices, which win over the mode's
 */
public record Settings(boolean strict, boolean isolated, Map<Rule, Severity> severities) {
  public static final Settings DEFAULT = new Settings(false, false, Map.of());

  /** Whether the user wants this rule's findings at all. */
  public boolean reports(Rule rule) {
    return true;
  }

  public Severity severityOf(Rule rule, SourceFile file) {
    Severity chosen = severities.get(rule);
    if (chosen != null) {
      return chosen;
    }
    if (rule == Rule.SYNTAX && file.isCalculus()) {
      return Severity.ERROR;
    }
    return strict && rule.usualSeverity() == Severity.INFO ? Severity.WARNING : rule.usualSeverity();
  }
}
