package safeinit.lsp;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ResourceOperation;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.SnippetTextEdit;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import safeinit.ide.fix.Edit;
import safeinit.ide.fix.Fix;
import safeinit.ide.fix.Fixes;
import safeinit.source.Location;
import safeinit.workspace.Analysis;

/**
 * {@code textDocument/codeAction}. A fix is proven before it is listed, so its edit is known by
 * then and nothing is left to resolve. A client that takes only commands gets the edit as an
 * argument.
 */
final class FixRequests implements Feature {
  private static final String APPLY = "safeinit.applyFix";

  private final Client client;
  private final Abilities abilities;
  private final Worker worker;
  private final Workspace workspace;
  private final Fixes fixes = new Fixes();

  FixRequests(Client client, Abilities abilities, Worker worker, Workspace workspace) {
    this.client = client;
    this.abilities = abilities;
    this.worker = worker;
    this.workspace = workspace;
  }

  @Override
  public void register(Router router, ServerCapabilities capabilities) {
    router.onRequest("textDocument/codeAction", CodeActionParams.class, this::list);
    if (abilities.takesActionLiterals()) {
      capabilities.setCodeActionProvider(new CodeActionOptions(List.of(CodeActionKind.QuickFix)));
    } else {
      capabilities.setCodeActionProvider(true);
      router.onCommand(
          APPLY,
          WorkspaceEdit.class,
          capabilities,
          edit -> client.applyEdit(new ApplyWorkspaceEditParams(edit)));
    }
  }

  private CompletableFuture<?> list(CodeActionParams params) {
    DocumentUri uri = DocumentUri.of(params.getTextDocument());
    Range range = Positions.required(params.getRange());
    boolean wanted =
        Optional.ofNullable(params.getContext())
            .map(CodeActionContext::getOnly)
            .map(
                kinds ->
                    kinds.contains(CodeActionKind.QuickFix) || kinds.contains(CodeActionKind.Empty))
            .orElse(true);
    if (!wanted) {
      return CompletableFuture.completedFuture(List.of());
    }
    return worker.ask(
        () ->
            workspace
                .about(uri, (document, analysis) -> Optional.of(actions(document, range, analysis)))
                .orElse(List.of()));
  }

  private List<Object> actions(Document document, Range range, Analysis analysis) {
    Revision revision = workspace.current();
    List<Object> actions = new ArrayList<>();
    for (Fixes.Offer offer :
        fixes.in(analysis, document.path(), Positions.spanOf(document.source(), range))) {
      actions.add(action(offer, actions.isEmpty(), revision));
    }
    return actions;
  }

  private Object action(Fixes.Offer offer, boolean first, Revision revision) {
    Fix fix = offer.fix();
    WorkspaceEdit edit = editOf(fix, revision);
    if (!abilities.takesActionLiterals()) {
      return new Command(fix.title(), APPLY, List.of(edit));
    }
    CodeAction action = new CodeAction(fix.title());
    action.setKind(CodeActionKind.QuickFix);
    action.setDiagnostics(
        List.of(
            new Diagnostics(revision, abilities.showsRelatedInformation()).of(offer.finding())));
    action.setIsPreferred(first && !fix.silences());
    action.setEdit(edit);
    return action;
  }

  private WorkspaceEdit editOf(Fix fix, Revision revision) {
    Map<String, List<TextEdit>> plain = new LinkedHashMap<>();
    List<Either<TextDocumentEdit, ResourceOperation>> versioned = new ArrayList<>();
    for (String path : fix.paths()) {
      Document document = Objects.requireNonNull(revision.documents().get(path));
      String uri = document.uri().spelling();
      List<TextEdit> edits =
          fix.editsIn(path).stream().map(edit -> textEdit(document, edit)).toList();
      plain.put(uri, edits);
      Integer version = document.isOpen() ? document.version().getAsInt() : null;
      versioned.add(
          Either.forLeft(
              new TextDocumentEdit(
                  new VersionedTextDocumentIdentifier(uri, version),
                  edits.stream().map(Either::<TextEdit, SnippetTextEdit>forLeft).toList())));
    }
    return abilities.takesVersionedEdits()
        ? new WorkspaceEdit(versioned)
        : new WorkspaceEdit(plain);
  }

  private static TextEdit textEdit(Document document, Edit edit) {
    return new TextEdit(
        Positions.rangeOf(new Location(document.source(), edit.span())), edit.text());
  }
}
