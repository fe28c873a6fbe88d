package safeinit.lsp;

import org.eclipse.lsp4j.jsonrpc.services.JsonNotification;
import org.eclipse.lsp4j.services.LanguageClient;

/** The editor, as the server calls it: the protocol's methods, and our own. */
interface Client extends LanguageClient {
  /**
   * The state of the whole workspace.
   *
   * @param state {@code checking} or {@code ready}
   * @param warnings how many findings are warnings or errors
   * @param unchecked how many files could not be wholly read or checked
   */
  record Status(String state, int files, int warnings, int unchecked) {}

  @JsonNotification("safeinit/status")
  void status(Status status);
}
