package safeinit.lsp;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionDisabled;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ResourceOperation;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.SnippetTextEdit;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;
import safeinit.finding.Finding;
import safeinit.finding.Rule;
import safeinit.ide.fix.Edit;
import safeinit.ide.fix.Fix;
import safeinit.ide.fix.Fixes;
import safeinit.source.Location;
import safeinit.source.Span;
import safeinit.workspace.Analysis;
import safeinit.workspace.Draft;

/**
 * {@code textDocument/codeAction}. A fix is proven before it is listed, so its edit is known by
 * then. A client that takes only commands gets the edit as an argument.
 *
 * <p>Where proofs are slow, a client that has {@code codeAction/resolve} is given the list first.
 * It gets a fix's edit when the user has chosen it and the proof has held.
 */
final class FixRequests implements Feature {
  /** An unproven action's {@code data}: which finding it is for. */
  private record Subject(@Nullable String uri, @Nullable Rule rule, int start, int end) {}

  private static final Gson GSON = new Gson();
  private static final String APPLY = "safeinit.applyFix";

  private final Client client;
  private final Abilities abilities;
  private final Worker worker;
  private final Workspace workspace;
  private final Checker checker;
  private final Fixes fixes = new Fixes();

  FixRequests(
      Client client, Abilities abilities, Worker worker, Workspace workspace, Checker checker) {
    this.checker = checker;
    this.client = client;
    this.abilities = abilities;
    this.worker = worker;
    this.workspace = workspace;
  }

  @Override
  public void register(Router router, ServerCapabilities capabilities) {
    router.onRequest("textDocument/codeAction", CodeActionParams.class, this::list);
    if (abilities.takesActionLiterals()) {
      CodeActionOptions options = new CodeActionOptions(List.of(CodeActionKind.QuickFix));
      if (abilities.resolvesEdits()) {
        options.setResolveProvider(true);
        router.onRequest("codeAction/resolve", CodeAction.class, this::resolve);
      }
      capabilities.setCodeActionProvider(options);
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
    Supplier<List<?>> listing =
        () ->
            checker
                .about(
                    uri,
                    (document, analysis) ->
                        Optional.<List<?>>of(actions(document, range, analysis)))
                .orElse(List.of());
    return abilities.resolvesEdits() ? worker.askUnlessEdited(listing) : worker.ask(listing);
  }

  private List<?> actions(Document document, Range range, Analysis analysis) {
    Span span = Positions.spanOf(document.source(), range);
    Optional<Draft> draft =
        abilities.resolvesEdits() && !document.source().isCalculus()
            ? checker.draftUntil(document, known -> Fixes.hasFindingAt(known, span))
            : Optional.empty();
    return draft.isPresent()
        ? unprovenActions(document, range, analysis, draft.get())
        : provenActions(document, range, analysis);
  }

  private List<CodeAction> unprovenActions(
      Document document, Range range, Analysis analysis, Draft draft) {
    List<CodeAction> actions = new ArrayList<>();
    for (Fixes.Candidate candidate :
        fixes.candidates(analysis, draft, Positions.spanOf(document.source(), range))) {
      Finding finding = candidate.finding();
      CodeAction action =
          literal(candidate.title(), finding, actions.isEmpty() && !candidate.silences());
      Span span = finding.location().span();
      action.setData(
          GSON.toJsonTree(
              new Subject(document.uri().spelling(), finding.rule(), span.start(), span.end())));
      actions.add(action);
    }
    return actions;
  }

  /** Some clients resolve an action that has its edit already. */
  private CompletableFuture<?> resolve(CodeAction action) {
    if (action.getEdit() != null) {
      return CompletableFuture.completedFuture(action);
    }
    Subject subject = subjectOf(action);
    DocumentUri uri = DocumentUri.of(Router.required(subject.uri(), "data.uri"));
    Rule rule = Router.required(subject.rule(), "data.rule");
    String title = Router.required(action.getTitle(), "title");
    Span span = new Span(subject.start(), subject.end());
    return worker.ask(
        () -> {
          workspace
              .about(
                  uri,
                  (document, analysis) -> fixes.prove(analysis, document.path(), rule, span, title))
              .ifPresentOrElse(
                  fix -> action.setEdit(editOf(fix, workspace.current())), () -> refuse(action));
          return action;
        });
  }

  private static Subject subjectOf(CodeAction action) {
    try {
      return GSON.fromJson(
          Router.required(action.getData() instanceof JsonObject data ? data : null, "data"),
          Subject.class);
    } catch (JsonParseException mismatch) {
      throw Router.error(
          ResponseErrorCode.InvalidParams, "The action's data is not this server's.");
    }
  }

  /** Editors do nothing for an action without an edit, and say nothing either. */
  private void refuse(CodeAction action) {
    String reason =
        "A check of the changed code shows that it would not remove the finding, or would add another.";
    action.setDisabled(new CodeActionDisabled(reason));
    client.showMessage(
        new MessageParams(
            MessageType.Warning,
            "safeinit: \"" + action.getTitle() + "\" cannot be applied. " + reason));
  }

  private List<Object> provenActions(Document document, Range range, Analysis analysis) {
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
    CodeAction action = literal(fix.title(), offer.finding(), first && !fix.silences());
    action.setEdit(edit);
    return action;
  }

  private CodeAction literal(String title, Finding finding, boolean preferred) {
    CodeAction action = new CodeAction(title);
    action.setKind(CodeActionKind.QuickFix);
    action.setDiagnostics(
        List.of(
            new Diagnostics(workspace.current(), abilities.showsRelatedInformation()).of(finding)));
    action.setIsPreferred(preferred);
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
