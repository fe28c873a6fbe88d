package safeinit.cli.report;

import java.io.IOException;
import java.io.Writer;

/** The ways to show a report. */
public enum Format {
  TEXT,
  JSON,
  SARIF,
  GITHUB;

  /** What the formats for people may vary. Those for programs always hold everything. */
  public record Options(boolean notes, boolean colour) {}

  public void write(Report report, Options options, Writer out) throws IOException {
    switch (this) {
      case TEXT -> new TextFormat(options, out).write(report);
      case JSON -> new JsonFormat(out).write(report);
      case SARIF -> new SarifFormat(out).write(report);
      case GITHUB -> new GithubFormat(options, out).write(report);
    }
  }
}
