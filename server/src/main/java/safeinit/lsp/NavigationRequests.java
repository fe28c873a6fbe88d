package safeinit.lsp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import safeinit.calculus.typing.Declaration;
import safeinit.calculus.typing.Suggestion;
import safeinit.ide.navigation.Navigation;
import safeinit.ide.navigation.Outline;
import safeinit.source.Location;
import safeinit.source.SourceFile;
import safeinit.source.Span;
import safeinit.syntax.Name;

/**
 * Definition, references, outline and completion. They are registered for {@code .sinit} documents
 * alone, so that no editor asks two servers about Scala.
 */
record NavigationRequests(Client client, Abilities abilities, Worker worker, Workspace workspace)
    implements Feature {
  private static final String PREFIX = "textDocument/";
  private static final List<String> TRIGGERS = List.of(".");
  private static final List<Map<String, String>> DOCUMENTS =
      List.of(Map.of("language", "sinit"), Map.of("scheme", "file", "pattern", "**/*.sinit"));

  @Override
  public void register(Router router, ServerCapabilities capabilities) {
    router.onRequest(PREFIX + "definition", TextDocumentPositionParams.class, this::definition);
    router.onRequest(PREFIX + "references", ReferenceParams.class, this::references);
    router.onRequest(PREFIX + "documentSymbol", DocumentSymbolParams.class, this::outline);
    router.onRequest(PREFIX + "completion", TextDocumentPositionParams.class, this::completions);
    if (abilities.wantsNavigationAtOnce()) {
      capabilities.setDefinitionProvider(true);
      capabilities.setReferencesProvider(true);
      capabilities.setDocumentSymbolProvider(true);
      capabilities.setCompletionProvider(new CompletionOptions(false, TRIGGERS));
    }
  }

  @Override
  public void initialized() {
    if (!abilities.wantsNavigationAtOnce()) {
      for (String feature : abilities.registersNavigation()) {
        Map<String, Object> options = new HashMap<>(Map.of("documentSelector", DOCUMENTS));
        if (feature.equals("completion")) {
          options.put("triggerCharacters", TRIGGERS);
        }
        Registrations.subscribe(client, PREFIX + feature, options);
      }
    }
  }

  private CompletableFuture<?> definition(TextDocumentPositionParams params) {
    return places(
        params, (navigation, offset) -> navigation.definitionAt(offset).stream().toList());
  }

  private CompletableFuture<?> references(ReferenceParams params) {
    boolean all = params.getContext() != null && params.getContext().isIncludeDeclaration();
    return places(params, (navigation, offset) -> navigation.referencesAt(offset, all));
  }

  private CompletableFuture<?> places(
      TextDocumentPositionParams params, BiFunction<Navigation, Integer, List<Span>> search) {
    Position position = Router.required(params.getPosition(), "position");
    return ask(
        params.getTextDocument(),
        (file, navigation) ->
            search.apply(navigation, Positions.offsetOf(file, position)).stream()
                .map(
                    span ->
                        new org.eclipse.lsp4j.Location(
                            params.getTextDocument().getUri(), rangeOf(file, span)))
                .toList());
  }

  private CompletableFuture<?> outline(DocumentSymbolParams params) {
    return ask(params.getTextDocument(), (file, navigation) -> symbols(file, navigation.outline()));
  }

  private CompletableFuture<?> completions(TextDocumentPositionParams params) {
    Position position = Router.required(params.getPosition(), "position");
    return ask(
        params.getTextDocument(),
        (file, navigation) ->
            navigation.completionsAt(Positions.offsetOf(file, position)).stream()
                .map(NavigationRequests::item)
                .toList());
  }

  private <T> CompletableFuture<List<T>> ask(
      TextDocumentIdentifier identifier, BiFunction<SourceFile, Navigation, List<T>> question) {
    DocumentUri uri = DocumentUri.of(identifier);
    return worker.ask(
        () ->
            workspace
                .about(
                    uri,
                    (document, analysis) ->
                        Navigation.in(analysis, document.source())
                            .map(navigation -> question.apply(document.source(), navigation)))
                .orElse(List.of()));
  }

  private static List<DocumentSymbol> symbols(SourceFile file, List<Outline> entries) {
    List<DocumentSymbol> symbols = new ArrayList<>();
    for (Outline entry : entries) {
      SymbolKind kind =
          switch (entry.kind()) {
            case CLASS -> SymbolKind.Class;
            case TRAIT -> SymbolKind.Interface;
            case OBJECT -> SymbolKind.Object;
            case FIELD -> SymbolKind.Field;
            case METHOD -> SymbolKind.Method;
          };
      Name name = entry.name();
      DocumentSymbol symbol =
          new DocumentSymbol(
              name.text(), kind, rangeOf(file, entry.span()), rangeOf(file, name.span()));
      symbol.setChildren(symbols(file, entry.members()));
      symbols.add(symbol);
    }
    return symbols;
  }

  private static CompletionItem item(Suggestion suggestion) {
    CompletionItem item = new CompletionItem(suggestion.name());
    item.setDetail(suggestion.detail());
    Declaration.Kind kind = suggestion.kind();
    item.setKind(
        kind == null
            ? CompletionItemKind.Class
            : switch (kind) {
              case VAL, LAZY -> CompletionItemKind.Field;
              case VAR -> CompletionItemKind.Variable;
              case METHOD -> CompletionItemKind.Method;
              case OBJECT -> CompletionItemKind.Module;
            });
    return item;
  }

  private static Range rangeOf(SourceFile file, Span span) {
    return Positions.rangeOf(new Location(file, span));
  }
}
