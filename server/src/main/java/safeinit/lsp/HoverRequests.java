package safeinit.lsp;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.ServerCapabilities;
import org.jspecify.annotations.Nullable;
import safeinit.ide.hover.Hover;
import safeinit.source.Location;
import safeinit.source.SourceFile;
import safeinit.workspace.Analysis;

/** {@code textDocument/hover}. */
record HoverRequests(Abilities abilities, Worker worker, Checker checker) implements Feature {

  @Override
  public void register(Router router, ServerCapabilities capabilities) {
    capabilities.setHoverProvider(true);
    router.onRequest("textDocument/hover", HoverParams.class, this::hover);
  }

  private CompletableFuture<?> hover(HoverParams params) {
    DocumentUri uri = DocumentUri.of(params.getTextDocument());
    Position position = Router.required(params.getPosition(), "position");
    return worker.<org.eclipse.lsp4j.@Nullable Hover>askUnlessEdited(
        () ->
            checker
                .about(uri, (document, analysis) -> answer(document.source(), position, analysis))
                .orElse(null));
  }

  private Optional<org.eclipse.lsp4j.Hover> answer(
      SourceFile file, Position position, Analysis analysis) {
    Markup markup = abilities.showsMarkdown() ? Markup.MARKDOWN : Markup.PLAIN;
    return Hover.at(analysis, file.path(), Positions.offsetOf(file, position), checker.isBusy())
        .map(
            hover ->
                new org.eclipse.lsp4j.Hover(
                    markup.of(hover.sections()),
                    Positions.rangeOf(new Location(file, hover.span()))));
  }
}
