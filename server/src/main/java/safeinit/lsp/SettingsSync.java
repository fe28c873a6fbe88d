package safeinit.lsp;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.lsp4j.ConfigurationItem;
import org.eclipse.lsp4j.ConfigurationParams;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.ServerCapabilities;
import org.jspecify.annotations.Nullable;

/**
 * Follows the editor's settings. Clients give them in three ways, always as the section {@code
 * safeinit}: in the initialization options, with the notice of a change, or when asked.
 */
final class SettingsSync implements Feature {
  private static final String SECTION = "safeinit";
  private static final String CHANGED = "workspace/didChangeConfiguration";

  private final JsonObject initial;
  private final Client client;
  private final Abilities abilities;
  private final Worker worker;
  private final Workspace workspace;

  SettingsSync(
      InitializeParams params,
      Client client,
      Abilities abilities,
      Worker worker,
      Workspace workspace) {
    this.initial = sectionOf(params.getInitializationOptions()).orElseGet(JsonObject::new);
    this.client = client;
    this.abilities = abilities;
    this.worker = worker;
    this.workspace = workspace;
  }

  @Override
  public void register(Router router, ServerCapabilities capabilities) {
    router.onNotification(
        CHANGED,
        DidChangeConfigurationParams.class,
        params -> sectionOf(params.getSettings()).ifPresentOrElse(this::apply, this::ask));
  }

  @Override
  public void initialized() {
    apply(initial);
    if (abilities.watchesSettings()) {
      Registrations.subscribe(client, CHANGED, Map.of());
    }
    ask();
  }

  @SuppressWarnings("FutureReturnValueIgnored") // If the client fails, the settings stay.
  private void ask() {
    if (abilities.givesSettings()) {
      ConfigurationItem item = new ConfigurationItem();
      item.setSection(SECTION);
      client
          .configuration(new ConfigurationParams(List.of(item)))
          .thenAccept(
              answers -> apply(answers.get(0) instanceof JsonObject section ? section : initial));
    }
  }

  @SuppressWarnings("FutureReturnValueIgnored") // If the client fails, the next edit brings hints.
  private void apply(JsonObject section) {
    EditorSettings settings = EditorSettings.of(section);
    worker.submit(
        () -> {
          if (workspace.configure(settings) && abilities.refreshesHints()) {
            client.refreshInlayHints();
          }
        });
  }

  private static Optional<JsonObject> sectionOf(@Nullable Object settings) {
    return settings instanceof JsonObject all && all.get(SECTION) instanceof JsonObject section
        ? Optional.of(section)
        : Optional.empty();
  }
}
