package safeinit.lsp;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeActionCapabilities;
import org.eclipse.lsp4j.DynamicRegistrationCapabilities;
import org.eclipse.lsp4j.HoverCapabilities;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InlayHintWorkspaceCapabilities;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.PublishDiagnosticsCapabilities;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.WindowClientCapabilities;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.WorkspaceEditCapabilities;

/** Which optional parts of the protocol the client has. */
record Abilities(
    boolean showsRelatedInformation,
    boolean showsMarkdown,
    boolean refreshesHints,
    boolean takesActionLiterals,
    boolean resolvesEdits,
    boolean takesVersionedEdits,
    boolean showsProgress,
    boolean showsStatus,
    boolean showsRuns,
    boolean showsOutOfMemory,
    boolean wantsNavigationAtOnce,
    List<String> registersNavigation,
    boolean watchesFiles,
    boolean watchesSettings,
    boolean givesSettings) {

  static Abilities of(InitializeParams params) {
    Optional<ClientCapabilities> all = Optional.ofNullable(params.getCapabilities());
    Optional<WorkspaceClientCapabilities> workspace = all.map(ClientCapabilities::getWorkspace);
    Optional<TextDocumentClientCapabilities> text = all.map(ClientCapabilities::getTextDocument);
    return new Abilities(
        text.map(TextDocumentClientCapabilities::getPublishDiagnostics)
            .map(PublishDiagnosticsCapabilities::getRelatedInformation)
            .orElse(false),
        text.map(TextDocumentClientCapabilities::getHover)
            .map(HoverCapabilities::getContentFormat)
            .filter(formats -> formats.contains(MarkupKind.MARKDOWN))
            .isPresent(),
        workspace
            .map(WorkspaceClientCapabilities::getInlayHint)
            .map(InlayHintWorkspaceCapabilities::getRefreshSupport)
            .orElse(false),
        text.map(TextDocumentClientCapabilities::getCodeAction)
            .map(CodeActionCapabilities::getCodeActionLiteralSupport)
            .isPresent(),
        text.map(TextDocumentClientCapabilities::getCodeAction)
            .filter(Abilities::resolvesEdits)
            .isPresent(),
        workspace
            .map(WorkspaceClientCapabilities::getWorkspaceEdit)
            .map(WorkspaceEditCapabilities::getDocumentChanges)
            .orElse(false),
        all.map(ClientCapabilities::getWindow)
            .map(WindowClientCapabilities::getWorkDoneProgress)
            .orElse(false),
        asksFor(params, "statusNotifications"),
        asksFor(params, "showsRuns"),
        asksFor(params, "showsOutOfMemory"),
        asksFor(params, "sinitNavigation"),
        navigation(text),
        isDynamic(workspace.map(WorkspaceClientCapabilities::getDidChangeWatchedFiles)),
        isDynamic(workspace.map(WorkspaceClientCapabilities::getDidChangeConfiguration)),
        workspace.map(WorkspaceClientCapabilities::getConfiguration).orElse(false));
  }

  private static boolean resolvesEdits(CodeActionCapabilities actions) {
    return actions.getCodeActionLiteralSupport() != null
        && Boolean.TRUE.equals(actions.getDataSupport())
        && Optional.ofNullable(actions.getResolveSupport())
            .map(support -> support.getProperties())
            .filter(properties -> properties.contains("edit"))
            .isPresent();
  }

  private static boolean asksFor(InitializeParams params, String option) {
    return params.getInitializationOptions() instanceof JsonObject options
        && new JsonPrimitive(true).equals(options.get(option));
  }

  /** The requests that the client lets a server register for some documents only. */
  private static List<String> navigation(Optional<TextDocumentClientCapabilities> text) {
    Map<String, Boolean> dynamic =
        Map.of(
            "definition", isDynamic(text.map(TextDocumentClientCapabilities::getDefinition)),
            "references", isDynamic(text.map(TextDocumentClientCapabilities::getReferences)),
            "documentSymbol",
                isDynamic(text.map(TextDocumentClientCapabilities::getDocumentSymbol)),
            "completion", isDynamic(text.map(TextDocumentClientCapabilities::getCompletion)));
    return dynamic.entrySet().stream()
        .filter(Map.Entry::getValue)
        .map(Map.Entry::getKey)
        .sorted()
        .toList();
  }

  private static boolean isDynamic(Optional<? extends DynamicRegistrationCapabilities> capability) {
    return capability.map(DynamicRegistrationCapabilities::getDynamicRegistration).orElse(false);
  }
}
