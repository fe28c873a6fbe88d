package safeinit.cli.report;

import java.io.IOException;
import java.io.Writer;
import safeinit.finding.Finding;
import safeinit.finding.Finding.Note;
import safeinit.finding.Severity;
import safeinit.source.LineColumn;

/** Findings as the workflow commands that GitHub Actions turns into annotations. */
final class GithubFormat {
  private final Format.Options options;
  private final Writer out;

  GithubFormat(Format.Options options, Writer out) {
    this.options = options;
    this.out = out;
  }

  void write(Report report) throws IOException {
    for (Finding finding : report.shown(options.notes())) {
      String command = finding.severity() == Severity.INFO ? "notice" : finding.severity().id();
      out.write("::" + command + " " + properties(finding) + "::" + data(body(finding)) + "\n");
    }
    out.write(Summary.of(report, options.notes()) + "\n");
  }

  private static String properties(Finding finding) {
    LineColumn start = finding.location().start();
    LineColumn end = finding.location().end();
    String file = PortablePath.from(PortablePath.WORKING_FOLDER, finding.location().file());
    // GitHub takes columns only for an annotation on one line.
    String columns =
        start.line() == end.line()
            ? ",col=" + (start.column() + 1) + ",endColumn=" + (end.column() + 1)
            : "";
    return "file="
        + property(file)
        + ",line="
        + (start.line() + 1)
        + ",endLine="
        + (end.line() + 1)
        + columns
        + ",title="
        + property(Product.NAME + " " + finding.rule().id());
  }

  private static String body(Finding finding) {
    StringBuilder body = new StringBuilder(finding.message());
    int number = 0;
    for (Note step : finding.trace()) {
      body.append('\n').append(++number).append(". ").append(step.text());
      body.append(" (").append(step.location()).append(')');
    }
    return body.toString();
  }

  private static String data(String text) {
    return TerminalText.printable(
        text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A"));
  }

  private static String property(String text) {
    return data(text).replace(":", "%3A").replace(",", "%2C");
  }
}
