package safeinit.lsp;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import safeinit.ide.hover.Hint;
import safeinit.source.Location;
import safeinit.source.SourceFile;
import safeinit.workspace.Analysis;

/** {@code textDocument/inlayHint}. */
record HintRequests(Worker worker, Workspace workspace, Checker checker) implements Feature {

  @Override
  public void register(Router router, ServerCapabilities capabilities) {
    capabilities.setInlayHintProvider(true);
    router.onRequest("textDocument/inlayHint", InlayHintParams.class, this::hints);
  }

  private CompletableFuture<?> hints(InlayHintParams params) {
    DocumentUri uri = DocumentUri.of(params.getTextDocument());
    Range range = Positions.required(params.getRange());
    return worker.askUnlessEdited(
        () ->
            checker
                .about(uri, (document, analysis) -> answer(document.source(), range, analysis))
                .orElse(List.of()));
  }

  private Optional<List<InlayHint>> answer(SourceFile file, Range range, Analysis analysis) {
    if (!workspace.editorSettings().inlayHints()) {
      return Optional.empty();
    }
    List<Hint> hints = Hint.in(analysis, file.path(), Positions.spanOf(file, range));
    return Optional.of(hints.stream().map(hint -> inlay(file, hint)).toList());
  }

  /**
   * It stands before the name, like a modifier, which leaves the place after it to Metals' type.
   */
  private static InlayHint inlay(SourceFile file, Hint hint) {
    Position start = Positions.rangeOf(new Location(file, hint.name())).getStart();
    InlayHint inlay = new InlayHint(start, Either.forLeft(hint.term()));
    inlay.setPaddingRight(true);
    inlay.setTooltip(hint.meaning());
    return inlay;
  }
}
