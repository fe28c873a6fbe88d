package safeinit.lsp;

import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;
import safeinit.source.SourceFile;
import safeinit.source.Span;

/** Follows the text of open documents, and hands each new state to the worker. */
final class DocumentSync implements Feature {
  private final Worker worker;
  private final Workspace workspace;
  private final Checker checker;
  private final Map<String, Document> open = new HashMap<>();

  DocumentSync(Worker worker, Workspace workspace, Checker checker) {
    this.checker = checker;
    this.worker = worker;
    this.workspace = workspace;
  }

  @Override
  public void register(Router router, ServerCapabilities capabilities) {
    TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
    sync.setOpenClose(true);
    sync.setChange(TextDocumentSyncKind.Incremental);
    // FolderSync listens to saves.
    sync.setSave(true);
    capabilities.setTextDocumentSync(sync);
    router.onNotification("textDocument/didOpen", DidOpenTextDocumentParams.class, this::open);
    router.onNotification(
        "textDocument/didChange", DidChangeTextDocumentParams.class, this::change);
    router.onNotification("textDocument/didClose", DidCloseTextDocumentParams.class, this::close);
  }

  private void open(DidOpenTextDocumentParams params) {
    TextDocumentItem item = params.getTextDocument();
    DocumentUri uri = DocumentUri.of(item.getUri());
    SourceFile source = new SourceFile(pathOf(uri, item.getLanguageId()), required(item.getText()));
    update(new Document(uri, source, OptionalInt.of(item.getVersion())));
  }

  private void change(DidChangeTextDocumentParams params) {
    Document before = opened(params.getTextDocument());
    SourceFile source = before.source();
    for (TextDocumentContentChangeEvent change : params.getContentChanges()) {
      source = new SourceFile(source.path(), textAfter(change, source));
    }
    Integer version = params.getTextDocument().getVersion();
    update(
        new Document(
            before.uri(), source, version == null ? before.version() : OptionalInt.of(version)));
  }

  private void close(DidCloseTextDocumentParams params) {
    DocumentUri uri = opened(params.getTextDocument()).uri();
    open.remove(uri.key());
    worker.submit(() -> workspace.close(uri));
  }

  private void update(Document document) {
    open.put(document.uri().key(), document);
    worker.submitEdit(() -> checker.edit(document), () -> checker.answerMeanwhile(document));
  }

  private Document opened(TextDocumentIdentifier identifier) {
    Document document = open.get(DocumentUri.of(identifier.getUri()).key());
    if (document == null) {
      throw Router.error(ResponseErrorCode.InvalidParams, identifier.getUri() + " is not open.");
    }
    return document;
  }

  private static String textAfter(TextDocumentContentChangeEvent change, SourceFile source) {
    String inserted = required(change.getText());
    if (change.getRange() == null) {
      return inserted;
    }
    Span replaced = Positions.spanOf(source, change.getRange());
    String text = source.text();
    return text.substring(0, replaced.start()) + inserted + text.substring(replaced.end());
  }

  private static String required(@Nullable String text) {
    if (text == null) {
      throw Router.error(ResponseErrorCode.InvalidParams, "A document's text is missing.");
    }
    return text;
  }

  /** The analyses tell the languages by extension, so an untitled document is given one. */
  private static String pathOf(DocumentUri uri, @Nullable String language) {
    if (uri.file().isPresent() || SourceFile.hasSourceExtension(uri.key())) {
      return uri.key();
    }
    return uri.key() + ("sinit".equals(language) ? ".sinit" : ".scala");
  }
}
