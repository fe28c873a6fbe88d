package safeinit.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import safeinit.fixtures.Framing;

/**
 * The real language server, started by its launcher in a 600 MB heap, and a client that times it.
 */
final class ServerProcess implements AutoCloseable {
  private static final Gson GSON = new Gson();
  private static final Pattern LIVE_BYTES = Pattern.compile("Total\\s+\\d+\\s+(\\d+)");

  private static final JsonElement CAPABILITIES =
      JsonParser.parseString(
          """
          {textDocument: {
            publishDiagnostics: {relatedInformation: true},
            codeAction: {
              codeActionLiteralSupport: {codeActionKind: {valueSet: [quickfix]}},
              dataSupport: true,
              resolveSupport: {properties: [edit]}}}}""");

  private final Process process;
  private final InputStream in;
  private final OutputStream out;
  private int lastId;

  /** Whether the check that followed the last diagnostics to be awaited has ended. */
  private boolean ready;

  ServerProcess(Path workspace) throws IOException {
    String other = System.getProperty("launcher");
    ProcessBuilder launcher =
        other == null ? Processes.safeinit("lsp") : new ProcessBuilder(other, "lsp");
    launcher.redirectError(ProcessBuilder.Redirect.INHERIT);
    launcher.environment().merge("SAFEINIT_JAVA_OPTS", "-Xmx600m", (own, heap) -> own + " " + heap);
    process = launcher.start();
    in = new BufferedInputStream(process.getInputStream());
    out = process.getOutputStream();
    request(
        "initialize",
        Map.of(
            "capabilities", CAPABILITIES,
            "rootUri", workspace.toUri().toString(),
            "initializationOptions", Map.of("statusNotifications", true)));
    notify("initialized", Map.of());
  }

  void notify(String method, Object params) throws IOException {
    send(Map.of("jsonrpc", "2.0", "method", method, "params", params));
  }

  JsonObject request(String method, Object params) throws IOException {
    int id = ++lastId;
    send(Map.of("jsonrpc", "2.0", "id", id, "method", method, "params", params));
    JsonObject response =
        await(message -> !message.has("method") && message.get("id").getAsInt() == id);
    if (response.has("error")) {
      throw new IOException(method + " failed: " + response);
    }
    return response;
  }

  /** Gives the number of other files whose diagnostics came first. */
  int awaitDiagnostics(String uri, int version) throws IOException {
    for (int others = 0; ; others++) {
      JsonObject published = await("textDocument/publishDiagnostics");
      if (published.get("uri").getAsString().equals(uri)
          && published.has("version")
          && published.get("version").getAsInt() == version) {
        ready = false;
        return others;
      }
    }
  }

  /** Waits until the whole workspace is checked. */
  void awaitReady() throws IOException {
    while (!ready) {
      await("safeinit/status");
    }
  }

  /** What all its threads have used so far. */
  double cpuMilliseconds() {
    return process.info().totalCpuDuration().orElseThrow().toMillis();
  }

  /** What is left after a full collection. */
  double liveMegabytes() throws IOException, InterruptedException {
    String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
    Matcher total =
        LIVE_BYTES.matcher(
            Processes.output(
                new ProcessBuilder(jcmd, Long.toString(process.pid()), "GC.class_histogram")));
    if (!total.find()) {
      throw new IOException("jcmd gave no total");
    }
    return Long.parseLong(total.group(1)) / (double) (1 << 20);
  }

  @Override
  public void close() throws IOException {
    out.close();
    process.onExit().join();
  }

  private JsonObject await(String method) throws IOException {
    return await(
            message -> message.has("method") && message.get("method").getAsString().equals(method))
        .getAsJsonObject("params");
  }

  private JsonObject await(Predicate<JsonObject> wanted) throws IOException {
    while (true) {
      JsonObject message = Framing.read(in);
      if (new JsonPrimitive("safeinit/status").equals(message.get("method"))) {
        ready = message.getAsJsonObject("params").get("state").getAsString().equals("ready");
      }
      if (wanted.test(message)) {
        return message;
      }
    }
  }

  private void send(Object message) throws IOException {
    out.write(Framing.frame(GSON.toJson(message)).getBytes(UTF_8));
    out.flush();
  }
}
