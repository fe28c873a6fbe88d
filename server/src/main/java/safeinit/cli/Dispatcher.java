package safeinit.cli;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;
import safeinit.cli.report.Product;
import safeinit.workspace.InvalidFileException;

/** Parses the arguments, runs the command that they name, and words what stops it. */
final class Dispatcher {
  static {
    // Else picocli loads these classes by reflection, for options that no command has.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    System.setProperty("picocli.disable.closures", "true");
  }

  private final Console console;

  Dispatcher(Console console) {
    this.console = console;
  }

  ExitStatus run(String... args) {
    if (args.length > 0 && args[0].equals("check")) {
      Preloading.start();
    }
    List<Command> commands =
        List.of(
            new CheckCommand(),
            new OrderCommand(),
            new ProjectCommand(),
            new RunCommand(),
            new CompareCommand(),
            new ExplainCommand(),
            new LspCommand());
    try {
      ExitStatus status = dispatch(parser(commands).parseArgs(withHelpAsOption(args)), commands);
      console.out().flush();
      return status;
    } catch (ParameterException wrong) {
      console.complain(String.valueOf(wrong.getMessage()));
      UnmatchedArgumentException.printSuggestions(wrong, console.err());
      console.tell("See '" + wrong.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
    } catch (InvalidFileException | CommandException stopped) {
      console.complain(String.valueOf(stopped.getMessage()));
    } catch (IOException failure) {
      // A reader such as `head` may leave early, and wants no word about it.
      if (!"Broken pipe".equals(failure.getMessage())) {
        console.complain("cannot write the output: " + failure.getMessage());
      }
    }
    return ExitStatus.TROUBLE;
  }

  /** {@code help check} means {@code check --help}. */
  private static String[] withHelpAsOption(String[] args) {
    return args.length > 0 && args[0].equals("help")
        ? Stream.concat(Stream.of(args).skip(1), Stream.of("--help")).toArray(String[]::new)
        : args;
  }

  private static CommandLine parser(List<Command> commands) {
    OptionSpec version =
        OptionSpec.builder("-V", "--version")
            .versionHelp(true)
            .description("Show the version.")
            .build();
    CommandSpec root =
        Specs.command(
            Product.NAME,
            List.of(version),
            "Finds object-initialization faults in Scala, from source alone.");
    for (Command command : commands) {
      root.addSubcommand(command.spec().name(), command.spec());
    }
    return new CommandLine(root);
  }

  private ExitStatus dispatch(ParseResult root, List<Command> commands)
      throws IOException, InvalidFileException, CommandException {
    ParseResult chosen = root.hasSubcommand() ? root.subcommand() : root;
    if (root.isVersionHelpRequested()) {
      console.out().write(Product.NAME + " " + Product.version() + "\n");
      return ExitStatus.CLEAN;
    }
    if (root.isUsageHelpRequested() || chosen.isUsageHelpRequested()) {
      console.out().write(usage(chosen, console.colour() ? Ansi.ON : Ansi.OFF));
      return ExitStatus.CLEAN;
    }
    for (Command command : commands) {
      if (command.spec().equals(chosen.commandSpec())) {
        return command.run(console);
      }
    }
    console.err().append(usage(root, Ansi.OFF)).flush();
    return ExitStatus.TROUBLE;
  }

  private static String usage(ParseResult of, Ansi ansi) {
    return of.commandSpec().commandLine().getUsageMessage(ansi);
  }
}
