package safeinit.cli;

import java.io.IOException;
import picocli.CommandLine.Model.CommandSpec;
import safeinit.workspace.InvalidFileException;

/** One subcommand. An instance serves one run; {@link Dispatcher} lists them all. */
interface Command {
  /** The name, help and arguments. Picocli's annotations would cost each start their reflection. */
  CommandSpec spec();

  /**
   * Runs, once the arguments of {@link #spec} have their values.
   *
   * @throws IOException only if the console cannot be written
   */
  ExitStatus run(Console console) throws IOException, InvalidFileException, CommandException;
}
