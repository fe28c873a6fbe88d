package safeinit.lsp;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;
import safeinit.ide.order.Catalogue;
import safeinit.ide.order.Graphs;
import safeinit.ide.order.ObjectGraph;
import safeinit.ide.order.OrderJson;
import safeinit.ide.order.Surroundings;
import safeinit.ide.order.Timelines;
import safeinit.source.Location;
import safeinit.symbols.ClassSymbol;

/** {@code safeinit/order}: the timeline of a class or object, and the graph around an object. */
final class OrderRequests implements Feature {
  private static final String METHOD = "safeinit/order";
  private static final int USUAL_LIMIT = 16;
  private static final Gson GSON = new Gson();

  /** A name that the document defines wins over the position. */
  private record Params(
      @Nullable TextDocumentIdentifier textDocument,
      @Nullable Position position,
      @Nullable String name,
      @Nullable Integer limit) {}

  private final Worker worker;
  private final Workspace workspace;

  OrderRequests(Worker worker, Workspace workspace) {
    this.worker = worker;
    this.workspace = workspace;
  }

  @Override
  public void register(Router router, ServerCapabilities capabilities) {
    router.onRequest(
        METHOD,
        Params.class,
        params -> {
          DocumentUri uri = uriOf(params);
          return worker.<@Nullable JsonElement>ask(() -> answer(uri, params));
        });
  }

  private static DocumentUri uriOf(Params params) {
    TextDocumentIdentifier document = params.textDocument();
    if (document == null
        || document.getUri() == null
        || (params.position() == null && params.name() == null)) {
      throw Router.error(
          ResponseErrorCode.InvalidParams,
          METHOD + " needs a textDocument, and a position or a name.");
    }
    return DocumentUri.of(document.getUri());
  }

  private @Nullable JsonElement answer(DocumentUri uri, Params params) {
    return workspace
        .about(
            uri,
            (document, analysis) -> {
              Catalogue catalogue = new Catalogue(analysis, List.of(document.path()));
              return subject(catalogue, document, params)
                  .map(cls -> describe(cls, catalogue, params));
            })
        .orElse(null);
  }

  private static Optional<ClassSymbol> subject(
      Catalogue catalogue, Document document, Params params) {
    return Optional.ofNullable(params.name()).stream()
        .flatMap(name -> catalogue.find(name).stream())
        .filter(cls -> cls.unit().path().equals(document.path()))
        .findFirst()
        .or(
            () ->
                Optional.ofNullable(params.position())
                    .map(position -> Positions.offsetOf(document.source(), position))
                    .flatMap(offset -> catalogue.at(document.path(), offset)));
  }

  private JsonElement describe(ClassSymbol cls, Catalogue catalogue, Params params) {
    Revision revision = workspace.current();
    OrderJson encoder = new OrderJson(location -> place(location, revision));
    JsonObject json = new JsonObject();
    json.addProperty("name", catalogue.exactNameOf(cls));
    json.add("timeline", encoder.of(Timelines.of(cls, catalogue)));
    if (cls.isGlobalObject()) {
      int limit = Objects.requireNonNullElse(params.limit(), USUAL_LIMIT);
      ObjectGraph whole = new Graphs(catalogue).whole();
      json.add("graph", encoder.of(Surroundings.of(whole, catalogue.nameOf(cls), limit)));
    }
    return json;
  }

  /** Code that the editor cannot open has no place. */
  private static JsonElement place(Location location, Revision revision) {
    return revision
        .uriOf(location.file())
        .map(
            uri ->
                GSON.toJsonTree(new org.eclipse.lsp4j.Location(uri, Positions.rangeOf(location))))
        .orElse(JsonNull.INSTANCE);
  }
}
