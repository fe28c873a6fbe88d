package safeinit.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import safeinit.calculus.Model;
import safeinit.calculus.interpreter.Interpreter;
import safeinit.calculus.interpreter.Stop;
import safeinit.cli.report.TerminalText;
import safeinit.finding.Finding;
import safeinit.finding.Severity;
import safeinit.source.Location;
import safeinit.workspace.Calculus;
import safeinit.workspace.InvalidFileException;
import safeinit.workspace.Settings;

/** {@code safeinit compare}: a table of every model's verdict, beside what a run does. */
final class CompareCommand implements Command {
  private static final int LONGEST_OUTPUT = 60;

  private record Row(String model, String verdict, String reason, boolean fails) {}

  private final ArgSpec file = Specs.program();
  private final CommandSpec spec =
      Specs.command(
          "compare",
          List.of(file),
          "Show every model's verdict on a .sinit program, beside what a run does.",
          "The exit status is 0 if all models accept it and the run ends, and 1 if not.");

  @Override
  public CommandSpec spec() {
    return spec;
  }

  @Override
  public ExitStatus run(Console console)
      throws IOException, InvalidFileException, CommandException {
    SinitProgram program = SinitProgram.read(file.getValue(), console);
    Calculus calculus = program.typed(console.out()).orElse(null);
    if (calculus == null) {
      return ExitStatus.FAULTS;
    }
    Row run = run(calculus);
    List<Row> rows = new ArrayList<>(List.of(new Row("model", "verdict", "reason", false)));
    for (Model model : Model.values()) {
      Settings settings = Settings.DEFAULT.withModel(model);
      rows.add(verdict(model.id(), program.findings(settings)));
      if (model == Model.ABSTRACT) {
        rows.add(verdict("strict", program.findings(settings.withStrict(true))));
      }
    }
    rows.add(run);
    for (Row row : rows) {
      String line = String.format("%-9s %-9s %s", row.model(), row.verdict(), row.reason());
      console.out().write(TerminalText.printable(line.stripTrailing()) + "\n");
    }
    return rows.stream().anyMatch(Row::fails) ? ExitStatus.FAULTS : ExitStatus.CLEAN;
  }

  /** With notes only, the program is neither proved safe nor shown to be wrong. */
  private static Row verdict(String model, List<Finding> findings) {
    if (findings.isEmpty()) {
      return new Row(model, "accepts", "", false);
    }
    Finding gravest =
        findings.stream()
            .filter(finding -> finding.severity() != Severity.INFO)
            .findFirst()
            .orElse(findings.get(0));
    boolean fails = gravest.severity() != Severity.INFO;
    String more = findings.size() == 1 ? "" : " (and " + (findings.size() - 1) + " more)";
    String reason = reason(gravest.location(), gravest.rule().id(), gravest.problem());
    return new Row(model, fails ? "rejects" : "unproven", reason + more, fails);
  }

  private static Row run(Calculus calculus) {
    Optional<String> lack = calculus.lackOfMain();
    if (lack.isPresent()) {
      return new Row("run", "none", lack.get(), false);
    }
    StringBuilder printed = new StringBuilder();
    Stop stop = calculus.run(false, Interpreter.USUAL_FUEL, printed::append).orElse(null);
    if (stop != null) {
      String verdict = stop.reason() == Stop.Reason.OUT_OF_FUEL ? "goes on" : "stuck";
      return new Row(
          "run", verdict, reason(stop.location(), stop.reason().id(), stop.problem()), true);
    }
    String text = printed.toString().stripTrailing().replace("\n", "\\n");
    String shown = text.length() > LONGEST_OUTPUT ? text.substring(0, LONGEST_OUTPUT) + "…" : text;
    return new Row("run", "ends", "prints " + (printed.isEmpty() ? "nothing" : shown), false);
  }

  private static String reason(Location location, String rule, String problem) {
    return "line " + (location.start().line() + 1) + ", " + rule + ": " + problem;
  }
}
