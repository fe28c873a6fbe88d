package safeinit.lsp;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.CodeLensOptions;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.ServerCapabilities;
import org.jspecify.annotations.Nullable;
import safeinit.calculus.interpreter.Interpreter;
import safeinit.calculus.interpreter.Stop;
import safeinit.finding.Finding;
import safeinit.ide.navigation.Navigation;
import safeinit.source.Location;
import safeinit.workspace.Analysis;
import safeinit.workspace.Calculus;

/** The "Run" code lens on the {@code main} of a {@code .sinit} program, and its command. */
record RunRequests(Client client, Abilities abilities, Worker worker, Workspace workspace)
    implements Feature {
  private static final String RUN = "safeinit.run";
  private static final int LONGEST_OUTPUT = 100_000;
  private static final int MOST_STEPS = 24;

  /**
   * @param output what the program printed
   * @param failure why it stopped or could not start, with the trace; null if it ended
   */
  private record Result(String output, @Nullable String failure) {}

  @Override
  public void register(Router router, ServerCapabilities capabilities) {
    capabilities.setCodeLensProvider(new CodeLensOptions(false));
    router.onRequest("textDocument/codeLens", CodeLensParams.class, this::lenses);
    router.onCommand(RUN, String.class, capabilities, this::run);
  }

  private CompletableFuture<?> lenses(CodeLensParams params) {
    DocumentUri uri = DocumentUri.of(params.getTextDocument());
    Command run = new Command("Run", RUN, List.of(params.getTextDocument().getUri()));
    return worker.ask(
        () ->
            workspace
                .about(
                    uri,
                    (document, analysis) ->
                        Navigation.in(analysis, document.source())
                            .flatMap(Navigation::main)
                            .map(name -> Positions.rangeOf(new Location(document.source(), name))))
                .map(range -> List.of(new CodeLens(range, run, null)))
                .orElse(List.of()));
  }

  private CompletableFuture<?> run(String document) {
    DocumentUri uri = DocumentUri.of(document);
    return worker.ask(
        () -> {
          Result result =
              workspace
                  .about(uri, RunRequests::run)
                  .orElse(new Result("", "Only a .sinit file that is checked can be run."));
          if (!abilities.showsRuns()) {
            String text = result.output() + Objects.requireNonNullElse(result.failure(), "");
            client.showMessage(
                new MessageParams(
                    result.failure() == null ? MessageType.Info : MessageType.Warning,
                    text.isBlank() ? "The program ended and printed nothing." : text.strip()));
          }
          return result;
        });
  }

  private static Optional<Result> run(Document document, Analysis analysis) {
    if (!document.source().isCalculus()) {
      return Optional.empty();
    }
    Calculus program = analysis.projectOf(document.path()).calculus();
    Optional<String> obstacle =
        program.typing().isWellTyped() ? program.lackOfMain() : Optional.of("it has errors");
    if (obstacle.isPresent()) {
      return Optional.of(new Result("", "The program cannot be run: " + obstacle.get() + "."));
    }
    StringBuilder output = new StringBuilder();
    Optional<Stop> stop = program.run(false, Interpreter.USUAL_FUEL, output::append);
    if (output.length() > LONGEST_OUTPUT) {
      output.setLength(LONGEST_OUTPUT);
      output.append("\n(The rest is left out; `safeinit run` prints all.)\n");
    }
    return Optional.of(new Result(output.toString(), stop.map(RunRequests::text).orElse(null)));
  }

  private static String text(Stop stop) {
    StringBuilder text = new StringBuilder();
    text.append(
        Positions.describe(stop.location()) + ": " + stop.reason().id() + ": " + stop.problem());
    List<Finding.Note> trace = stop.trace();
    for (int i = Math.max(0, trace.size() - MOST_STEPS); i < trace.size(); i++) {
      Finding.Note step = trace.get(i);
      text.append(
          "\n  " + (i + 1) + ". " + step.text() + " (" + Positions.describe(step.location()) + ")");
    }
    return text.toString();
  }
}
