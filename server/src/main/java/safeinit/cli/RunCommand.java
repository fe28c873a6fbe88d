package safeinit.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import safeinit.calculus.interpreter.Interpreter;
import safeinit.calculus.interpreter.Stop;
import safeinit.cli.report.StopFormat;
import safeinit.workspace.Calculus;
import safeinit.workspace.InvalidFileException;

/** {@code safeinit run}: the interpreter. */
final class RunCommand implements Command {
  private final ArgSpec file = Specs.program();
  private final ArgSpec eager =
      Specs.flag("--eager", "Initialize all objects first, by the static schedule.");
  private final ArgSpec fuel =
      OptionSpec.builder("--fuel")
          .type(long.class)
          .paramLabel("N")
          .initialValue(Interpreter.USUAL_FUEL)
          .description("Stop after N steps (default: " + Interpreter.USUAL_FUEL + ").")
          .build();
  private final CommandSpec spec =
      Specs.command(
          "run",
          List.of(file, eager, fuel),
          "Run a .sinit program.",
          "Calls main() of object Main, or else the one main there is. The exit status is 0 if it returns, and 1 if the program is ill-typed, gets stuck or runs out of fuel.");

  @Override
  public CommandSpec spec() {
    return spec;
  }

  @Override
  public ExitStatus run(Console console)
      throws IOException, InvalidFileException, CommandException {
    if (fuel.<Long>getValue() < 0) {
      throw new CommandException("--fuel cannot be negative");
    }
    Calculus program =
        SinitProgram.read(file.getValue(), console).typed(console.err()).orElse(null);
    if (program == null) {
      return ExitStatus.FAULTS;
    }
    Optional<String> lack = program.lackOfMain();
    if (lack.isPresent()) {
      throw new CommandException(lack.get());
    }
    Optional<Stop> stop;
    try {
      stop = program.run(eager.getValue(), fuel.getValue(), text -> print(text, console));
    } catch (UncheckedIOException failure) {
      throw Objects.requireNonNull(failure.getCause());
    }
    console.out().flush();
    if (stop.isPresent()) {
      StopFormat.write(stop.get(), console.err());
      console.err().flush();
    }
    return stop.isPresent() ? ExitStatus.FAULTS : ExitStatus.CLEAN;
  }

  private static void print(String text, Console console) {
    try {
      console.out().write(text);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
