package safeinit.cli;

import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import safeinit.lsp.Launch;

/** {@code safeinit lsp}: the language server. */
final class LspCommand implements Command {
  private final CommandSpec spec =
      Specs.command(
          "lsp",
          List.of(Specs.flag("--stdio", "Accepted, since editors pass it.")),
          "Serve an editor on standard input and output.");

  @Override
  public CommandSpec spec() {
    return spec;
  }

  @Override
  public ExitStatus run(Console console) {
    // The protocol prescribes 0 after a shutdown request, and 1 without one.
    return Launch.serveStandardStreams() == 0 ? ExitStatus.CLEAN : ExitStatus.FAULTS;
  }
}
