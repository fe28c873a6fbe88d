package safeinit.lsp;

import static java.util.concurrent.CompletableFuture.completedFuture;
import static org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode.InvalidRequest;
import static org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode.MethodNotFound;
import static org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode.ServerNotInitialized;

import com.google.gson.JsonElement;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import safeinit.memory.OutOfMemory;

/** The protocol's three phases: before {@code initialize}, at work, and after {@code shutdown}. */
final class Lifecycle {
  private final Router router;
  private final Connection connection;
  private final Client client;
  private final Worker worker;
  private final Patience patience;
  private final CompletableFuture<Integer> exitStatus = new CompletableFuture<>();
  private volatile boolean shutDown;

  Lifecycle(Router router, Connection connection, Patience patience) {
    this.patience = patience;
    this.router = router;
    this.connection = connection;
    this.client = connection.client();
    this.worker = new Worker(new Log(client));
    enterPhase(ServerNotInitialized, "came before initialize");
    router.onRequest("initialize", InitializeParams.class, this::initialize);
  }

  /** Ends the server. Any thread may call this. */
  void exit() {
    worker.stop();
    exitStatus.complete(shutDown ? 0 : 1);
  }

  int awaitExit() {
    return exitStatus.join();
  }

  private void enterPhase(ResponseErrorCode refusal, String reason) {
    router.reset(refusal, reason);
    router.onNotification("exit", JsonElement.class, none -> exit());
  }

  private CompletableFuture<InitializeResult> initialize(InitializeParams params) {
    if (!Abilities.of(params).showsOutOfMemory()) {
      OutOfMemory.alsoReportBy(
          connection.prepareError("safeinit has stopped: " + OutOfMemory.message()));
    }
    Session session = new Session(params, client, worker, patience);
    enterPhase(MethodNotFound, "is not supported");
    router.onRequest("shutdown", JsonElement.class, none -> shutdown());
    router.onRequest(
        "initialize",
        JsonElement.class,
        again -> {
          throw Router.error(InvalidRequest, "initialize came twice.");
        });
    // Without its worker the server would be mute. If it ends, the client can start another.
    worker.start(session.checker()::step, this::exit);
    // A process that cannot be seen may be alive all the same, outside this one's container.
    Optional.ofNullable(params.getProcessId())
        .flatMap(id -> ProcessHandle.of(id))
        .ifPresent(this::exitWith);
    ServerInfo info =
        new ServerInfo("safeinit", getClass().getPackage().getImplementationVersion());
    return completedFuture(new InitializeResult(session.serve(router), info));
  }

  @SuppressWarnings("FutureReturnValueIgnored") // Neither step can fail.
  private void exitWith(ProcessHandle editor) {
    editor.onExit().thenRun(this::exit);
  }

  private CompletableFuture<?> shutdown() {
    shutDown = true;
    worker.stop();
    enterPhase(InvalidRequest, "came after shutdown");
    return completedFuture(null);
  }
}
