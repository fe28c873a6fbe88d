package safeinit.cli.report;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import safeinit.calculus.interpreter.Stop;
import safeinit.finding.Finding;
import safeinit.finding.Rule;
import safeinit.finding.Severity;

/** Shows why a run stopped, as a finding is shown. */
public final class StopFormat {
  private StopFormat() {}

  public static void write(Stop stop, Writer out) throws IOException {
    Finding shown =
        new Finding(
            Rule.UNINITIALIZED_READ,
            Severity.ERROR,
            stop.problem(),
            "",
            stop.location(),
            stop.trace(),
            List.of());
    new TextFormat(new Format.Options(false, false), out).write(shown, stop.reason().id());
  }
}
