package safeinit.cli.report;

import java.util.List;
import safeinit.finding.Finding;
import safeinit.finding.Severity;

/**
 * The result of one check.
 *
 * @param findings of every severity, by file and then by position
 * @param baselined how many findings a baseline has taken out
 */
public record Report(int files, int lines, List<Finding> findings, int baselined) {
  /** Whether something is at warning or above. */
  public boolean fails() {
    return findings.stream().anyMatch(finding -> finding.severity() != Severity.INFO);
  }

  /** The findings to put before a person. Unchecked code is among them, notes or not. */
  List<Finding> shown(boolean notes) {
    return findings.stream()
        .filter(
            finding ->
                notes || finding.severity() != Severity.INFO || finding.rule().marksUncheckedCode())
        .toList();
  }
}
