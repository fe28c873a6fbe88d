package safeinit.lsp;

import com.google.gson.JsonElement;
import java.util.List;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.ServerCapabilities;

/** Puts the server's parts together for one client. A new {@link Feature} is listed here. */
final class Session {
  private final Worker worker;
  private final Checker checker;
  private final List<Feature> features;

  Session(InitializeParams params, Client client, Worker worker, Patience patience) {
    Abilities abilities = Abilities.of(params);
    Log log = new Log(client);
    Meter meter = new Meter();
    Workspace workspace = new Workspace(log, () -> worker.isCancelled() || meter.hasExpired());
    this.worker = worker;
    this.checker =
        new Checker(
            workspace,
            worker,
            new Drafter(workspace, meter, patience),
            new Agenda(patience.starving()),
            new Publisher(client, abilities),
            new Progress(client, abilities),
            log);
    this.features =
        List.of(
            new DocumentSync(worker, workspace, checker),
            new HoverRequests(abilities, worker, checker),
            new FixRequests(client, abilities, worker, workspace, checker),
            new HintRequests(worker, workspace, checker),
            new NavigationRequests(client, abilities, worker, workspace),
            new RunRequests(client, abilities, worker, workspace),
            new OrderRequests(worker, workspace),
            new SettingsSync(params, client, abilities, worker, workspace),
            new FolderSync(params, client, abilities, worker, workspace.folders()));
  }

  Checker checker() {
    return checker;
  }

  /** Starts to take messages, and gives what the client is to be told of the server. */
  ServerCapabilities serve(Router router) {
    ServerCapabilities capabilities = new ServerCapabilities();
    features.forEach(feature -> feature.register(router, capabilities));
    router.onNotification("initialized", JsonElement.class, none -> initialized());
    return capabilities;
  }

  private void initialized() {
    features.forEach(Feature::initialized);
    // Last, so that the first pass has the folders and the settings.
    worker.submit(checker::begin);
  }
}
