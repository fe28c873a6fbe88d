package safeinit.lsp;

import java.util.List;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;

/** Asks the client for notifications that it sends only when asked. */
final class Registrations {
  private Registrations() {}

  @SuppressWarnings("FutureReturnValueIgnored") // The last stage takes the failure.
  static void subscribe(Client client, String method, Object options) {
    client
        .registerCapability(
            new RegistrationParams(List.of(new Registration(method, method, options))))
        .whenComplete(
            (none, refusal) -> {
              if (refusal != null) {
                new Log(client).warning("The editor will not send " + method + ": " + refusal);
              }
            });
  }
}
