package safeinit.cli.report;

import java.util.ArrayList;
import java.util.List;
import safeinit.finding.Finding;
import safeinit.finding.Severity;

/** The sentences that close a report: what was checked, found, left unchecked and left out. */
final class Summary {
  private Summary() {}

  static String of(Report report, boolean notes) {
    List<Finding> shown = report.shown(notes);
    StringBuilder text = new StringBuilder("Checked ");
    text.append(count(report.files(), "file")).append(" (").append(count(report.lines(), "line"));
    text.append("): ").append(tally(shown)).append('.');

    long unchecked = shown.stream().filter(finding -> finding.rule().marksUncheckedCode()).count();
    if (unchecked > 0) {
      text.append(" Code in ").append(count(unchecked, "place")).append(" was not checked.");
    }
    if (report.baselined() > 0) {
      text.append(" The baseline hides ").append(count(report.baselined(), "finding")).append('.');
    }
    int hidden = report.findings().size() - shown.size();
    if (hidden > 0) {
      text.append(" Add --notes to see ").append(count(hidden, "hidden note")).append('.');
    }
    return text.toString();
  }

  private static String tally(List<Finding> shown) {
    List<String> parts = new ArrayList<>();
    for (Severity severity : List.of(Severity.ERROR, Severity.WARNING, Severity.INFO)) {
      long found = shown.stream().filter(finding -> finding.severity() == severity).count();
      if (found > 0) {
        parts.add(count(found, word(severity)));
      } else if (severity == Severity.WARNING && parts.isEmpty()) {
        parts.add("no warnings");
      }
    }
    return String.join(", ", parts);
  }

  /** What the text calls a finding of this severity. SARIF's levels have the same names. */
  static String word(Severity severity) {
    return severity == Severity.INFO ? "note" : severity.id();
  }

  static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
