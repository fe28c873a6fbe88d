package safeinit.lsp;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.lsp4j.ExecuteCommandOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/**
 * Gives each message to its handler. Handlers run on the message thread, so they must never wait,
 * least of all for the client, whose answer that thread would have to read.
 */
final class Router implements Endpoint {
  private record Execution(@Nullable String command, @Nullable List<JsonElement> arguments) {}

  private final Gson gson = new MessageJsonHandler(Map.of()).getGson();
  private final Map<String, Function<JsonElement, CompletableFuture<?>>> requests = new HashMap<>();
  private final Map<String, Function<JsonElement, CompletableFuture<?>>> commands = new TreeMap<>();
  private final Map<String, Consumer<JsonElement>> notifications = new HashMap<>();
  private ResponseErrorCode refusal = ResponseErrorCode.MethodNotFound;
  private String reason = "is not supported";

  <P> void onRequest(String method, Class<P> type, Function<P, CompletableFuture<?>> handler) {
    requests.put(method, params -> handler.apply(decode(method, params, type)));
  }

  /**
   * Takes a command of {@code workspace/executeCommand} that has one argument, and advertises it.
   */
  <A> void onCommand(
      String command,
      Class<A> type,
      ServerCapabilities capabilities,
      Function<A, CompletableFuture<?>> handler) {
    commands.put(command, argument -> handler.apply(decode(command, argument, type)));
    capabilities.setExecuteCommandProvider(
        new ExecuteCommandOptions(List.copyOf(commands.keySet())));
    onRequest("workspace/executeCommand", Execution.class, this::execute);
  }

  private CompletableFuture<?> execute(Execution execution) {
    Function<JsonElement, CompletableFuture<?>> handler =
        commands.get(required(execution.command(), "command"));
    List<JsonElement> arguments = required(execution.arguments(), "arguments");
    if (handler == null
        || arguments.size() != 1
        || arguments.get(0) == null
        || arguments.get(0).isJsonNull()) {
      throw error(
          ResponseErrorCode.InvalidParams,
          "The commands are " + commands.keySet() + ", each with one argument.");
    }
    return handler.apply(arguments.get(0));
  }

  <P> void onNotification(String method, Class<P> type, Consumer<P> handler) {
    notifications.put(method, params -> handler.accept(decode(method, params, type)));
  }

  /** Forgets all handlers. A request that finds none from now on gets this error. */
  void reset(ResponseErrorCode refusal, String reason) {
    requests.clear();
    commands.clear();
    notifications.clear();
    this.refusal = refusal;
    this.reason = reason;
  }

  @Override
  public CompletableFuture<?> request(String method, @Nullable Object params) {
    Function<JsonElement, CompletableFuture<?>> handler = requests.get(method);
    if (handler == null) {
      throw error(refusal, method + " " + reason + ".");
    }
    return handler.apply(orEmpty(params));
  }

  @Override
  public void notify(String method, @Nullable Object params) {
    Consumer<JsonElement> handler = notifications.get(method);
    if (handler != null) {
      handler.accept(orEmpty(params));
    }
  }

  static ResponseErrorException error(ResponseErrorCode code, String message) {
    return new ResponseErrorException(new ResponseError(code, message, null));
  }

  /** A part of a request's parameters that the protocol demands, but a client may leave out. */
  static <T> T required(@Nullable T part, String name) {
    if (part == null) {
      throw error(ResponseErrorCode.InvalidParams, "The request has no " + name + ".");
    }
    return part;
  }

  private static JsonElement orEmpty(@Nullable Object params) {
    return params instanceof JsonElement json ? json : new JsonObject();
  }

  private <P> P decode(String method, JsonElement params, Class<P> type) {
    try {
      return gson.fromJson(params, type);
    } catch (JsonParseException | IllegalArgumentException mismatch) {
      throw error(
          ResponseErrorCode.InvalidParams,
          "The parameters of " + method + " are wrong: " + mismatch.getMessage());
    }
  }
}
