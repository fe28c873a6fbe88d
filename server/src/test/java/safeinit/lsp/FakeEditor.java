package safeinit.lsp;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;

/** A client that remembers all that it is sent, and shows diagnostics as an editor would. */
final class FakeEditor {
  static final String PUBLISH = "textDocument/publishDiagnostics";

  private static final Gson GSON = new GsonBuilder().serializeNulls().create();
  private static final JsonElement EVERY_CAPABILITY =
      json(
          """
          {window: {workDoneProgress: true},
           textDocument: {publishDiagnostics: {relatedInformation: true}},
           workspace: {
             configuration: true,
             didChangeConfiguration: {dynamicRegistration: true},
             didChangeWatchedFiles: {dynamicRegistration: true}}}""");

  final Wire wire;
  final List<JsonObject> received = new ArrayList<>();

  /** The answer to {@code workspace/configuration}. */
  JsonElement settings = JsonNull.INSTANCE;

  boolean answersRequests = true;

  private final Map<String, List<JsonElement>> diagnostics = new HashMap<>();
  private final Map<String, Integer> versions = new HashMap<>();
  private int lastId;

  FakeEditor(Wire wire) {
    this.wire = wire;
  }

  /** Reads JSON whose keys and words need no quotes. */
  static JsonElement json(String lenient) {
    return JsonParser.parseString(lenient);
  }

  /** Follows keys and indexes, as in {@code params.diagnostics.0}. What is missing is null. */
  static JsonElement at(JsonElement json, String path) {
    JsonElement found = json;
    for (String step : path.split("\\.", -1)) {
      found =
          found.isJsonArray()
              ? found.getAsJsonArray().get(Integer.parseInt(step))
              : found instanceof JsonObject object && object.has(step)
                  ? object.get(step)
                  : JsonNull.INSTANCE;
    }
    return found;
  }

  static String text(JsonElement json, String path) {
    JsonElement found = at(json, path);
    return found.isJsonPrimitive() ? found.getAsString() : found.toString();
  }

  static List<Map<String, String>> folders(String... uris) {
    return Arrays.stream(uris).map(uri -> Map.of("uri", uri, "name", "folder")).toList();
  }

  /** Starts as a client that has every capability. */
  void start(String... folders) {
    startWith(
        Map.of(
            "capabilities", EVERY_CAPABILITY,
            "workspaceFolders", folders(folders),
            "initializationOptions", Map.of("statusNotifications", true)));
  }

  JsonObject startWith(Object initializeParams) {
    JsonObject response = request("initialize", initializeParams);
    notify("initialized", Map.of());
    return response;
  }

  void notify(String method, Object params) {
    send(Map.of("jsonrpc", "2.0", "method", method, "params", params));
  }

  int sendRequest(String method, Object params) {
    send(Map.of("jsonrpc", "2.0", "id", ++lastId, "method", method, "params", params));
    return lastId;
  }

  JsonObject request(String method, Object params) {
    return awaitResponse(sendRequest(method, params));
  }

  void open(String uri, String text) {
    open(uri, "scala", text);
  }

  void open(String uri, String language, String text) {
    versions.put(uri, 1);
    Object item = Map.of("uri", uri, "languageId", language, "version", 1, "text", text);
    notify("textDocument/didOpen", Map.of("textDocument", item));
  }

  void change(String uri, Object... changes) {
    Object document = Map.of("uri", uri, "version", versions.merge(uri, 1, Integer::sum));
    notify("textDocument/didChange", Map.of("textDocument", document, "contentChanges", changes));
  }

  void replaceText(String uri, String text) {
    change(uri, Map.of("text", text));
  }

  void close(String uri) {
    notify("textDocument/didClose", Map.of("textDocument", Map.of("uri", uri)));
  }

  JsonObject awaitResponse(int id) {
    return findOrAwait(it -> !it.has("method") && text(it, "id").equals(String.valueOf(id)));
  }

  /** The first message that is wanted, whether it has come or is yet to. */
  JsonObject findOrAwait(Predicate<JsonObject> wanted) {
    return received.stream().filter(wanted).findFirst().orElseGet(() -> await(wanted));
  }

  /** The next parameters of this method. */
  JsonElement await(String method) {
    return at(await(message -> text(message, "method").equals(method)), "params");
  }

  /** The diagnostics that answer a document's last version. */
  List<JsonElement> awaitAnswer(String uri) {
    String version = String.valueOf(versions.get(uri));
    await(it -> text(it, "params.uri").equals(uri) && text(it, "params.version").equals(version));
    return diagnosticsOf(uri);
  }

  JsonElement awaitReady() {
    return at(await(message -> text(message, "params.state").equals("ready")), "params");
  }

  /** Waits until the files that have diagnostics are just these, each with these severities. */
  void awaitShown(Map<String, String> expected) {
    try {
      while (!shown().equals(expected)) {
        await(PUBLISH);
      }
    } catch (RuntimeException interrupted) {
      throw new AssertionError("Expected " + expected + " but saw " + shown(), interrupted);
    }
  }

  JsonObject await(Predicate<JsonObject> wanted) {
    while (true) {
      JsonObject message = wire.receive();
      received.add(message);
      react(message);
      if (wanted.test(message)) {
        return message;
      }
    }
  }

  /** The parameters of all that came by this method so far. */
  List<JsonElement> all(String method) {
    return received.stream()
        .filter(message -> text(message, "method").equals(method))
        .map(message -> at(message, "params"))
        .toList();
  }

  List<JsonElement> diagnosticsOf(String uri) {
    return diagnostics.getOrDefault(uri, List.of());
  }

  /** For each URI that has diagnostics, a letter for each: Error, Warning or Info. */
  Map<String, String> shown() {
    Map<String, String> shown = new TreeMap<>();
    diagnostics.forEach(
        (uri, list) -> {
          for (JsonElement diagnostic : list) {
            int severity = at(diagnostic, "severity").getAsInt();
            shown.merge(uri, "EWI".substring(severity - 1, severity), String::concat);
          }
        });
    return shown;
  }

  private void react(JsonObject message) {
    String method = text(message, "method");
    if (method.equals(PUBLISH)) {
      diagnostics.put(
          text(message, "params.uri"), at(message, "params.diagnostics").getAsJsonArray().asList());
    } else if (answersRequests && message.has("method") && message.has("id")) {
      Object result =
          method.equals("workspace/configuration") ? List.of(settings) : JsonNull.INSTANCE;
      send(Map.of("jsonrpc", "2.0", "id", message.get("id"), "result", result));
    }
  }

  private void send(Object message) {
    wire.send(GSON.toJson(message));
  }
}
