package safeinit.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import safeinit.calculus.Model;
import safeinit.cli.report.Baseline;
import safeinit.cli.report.Format;
import safeinit.cli.report.Report;
import safeinit.finding.Finding;
import safeinit.source.SourceFile;
import safeinit.workspace.Analysis;
import safeinit.workspace.InvalidFileException;
import safeinit.workspace.Settings;

/** {@code safeinit check}: the engine that serves the editor, run once. */
final class CheckCommand implements Command {
  private final ArgSpec paths = Specs.paths();
  private final ArgSpec strict =
      Specs.flag(
          "--strict",
          "Warn of all that cannot be proved safe, as the Scala 3 compiler's checks do.");
  private final ArgSpec isolated =
      Specs.flag("--isolated", "Take each file as a program of its own.");
  private final InputOptions options = new InputOptions();
  private final ArgSpec model =
      Specs.choice("--model", Model.ABSTRACT, "For .sinit files, in the place of their own choice");
  private final ArgSpec format = Specs.choice("--format", Format.TEXT, "The output");
  private final ArgSpec notes =
      Specs.flag("--notes", "Show info findings too. JSON and SARIF always hold them.");
  private final ArgSpec baseline =
      Specs.file("--baseline", "Leave out the findings that FILE records.");
  private final ArgSpec writeBaseline =
      Specs.file("--write-baseline", "Record the present warnings and errors in FILE.");
  private final ArgSpec stats =
      Specs.flag("--stats", "Print the time taken and the work done to standard error.");

  private final CommandSpec spec =
      Specs.command(
          "check",
          List.of(
              paths,
              strict,
              isolated,
              model,
              options.scala,
              options.libraries,
              options.classPath,
              options.noClassPath,
              format,
              notes,
              baseline,
              writeBaseline,
              stats),
          "Check files and folders.",
          "All Scala files given are one program. The exit status is 0 with no warning or error, 1 with some, and 2 if the check could not be made in full.");

  @Override
  public CommandSpec spec() {
    return spec;
  }

  @Override
  public ExitStatus run(Console console)
      throws IOException, InvalidFileException, CommandException {
    long start = System.nanoTime();
    Path toRead = baseline.getValue();
    Path toWrite = writeBaseline.getValue();
    if (toRead != null && toWrite != null) {
      throw new CommandException("give --baseline or --write-baseline, not both");
    }
    Baseline known = toRead == null ? null : Baseline.read(toRead);
    Inputs inputs = Inputs.read(paths.getValue(), options.values(isolated.getValue()), console);

    Analysis analysis = Analysis.of(inputs.snapshot(settingsFor(inputs)));
    Report report = check(inputs, analysis, console);
    if (toWrite != null) {
      if (!inputs.complete()) {
        throw new CommandException(toWrite + " was not written, as some code could not be read");
      }
      known = Baseline.write(toWrite, report);
    }
    if (known != null) {
      report = known.subtractFrom(report);
    }

    Format chosen = format.getValue();
    chosen.write(report, new Format.Options(notes.getValue(), console.colour()), console.out());
    if (stats.<Boolean>getValue()) {
      console.out().flush();
      printStatistics(report, analysis, System.nanoTime() - start, console);
    }
    if (!inputs.complete()) {
      return ExitStatus.TROUBLE;
    }
    return report.fails() ? ExitStatus.FAULTS : ExitStatus.CLEAN;
  }

  private Settings settingsFor(Inputs inputs) throws CommandException {
    Settings configured = inputs.configuration().settings();
    Settings settings =
        configured
            .withStrict(configured.strict() || strict.<Boolean>getValue())
            .withIsolated(isolated.getValue());
    if (!model.originalStringValues().isEmpty()) {
      if (inputs.files().values().stream().noneMatch(SourceFile::isCalculus)) {
        throw new CommandException("--model is for .sinit files, and there is none to check");
      }
      settings = settings.withModel(model.getValue());
    }
    return settings;
  }

  private static Report check(Inputs inputs, Analysis analysis, Console console) {
    List<Finding> findings = new ArrayList<>();
    try (Progress progress = new Progress(console, inputs.files().size())) {
      analysis.checkOnThreads(Runtime.getRuntime().availableProcessors(), progress::advance);
      for (String path : inputs.files().keySet()) {
        findings.addAll(analysis.findingsIn(path));
      }
    }
    analysis.takeLibraryProblems().forEach(console::complain);
    return new Report(inputs.files().size(), inputs.lines(), findings, 0);
  }

  private static void printStatistics(
      Report report, Analysis analysis, long nanos, Console console) {
    console.tell("files: " + report.files());
    console.tell("lines: " + report.lines());
    new TreeMap<>(analysis.statistics().runs())
        .forEach((work, count) -> console.tell(work + ": " + count));
    console.tell("milliseconds: " + nanos / 1_000_000);
  }
}
