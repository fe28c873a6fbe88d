package safeinit.lsp;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;

/** Writes to the server's log in the editor. */
record Log(Client client) {
  void info(String message) {
    client.logMessage(new MessageParams(MessageType.Info, message));
  }

  void warning(String message) {
    client.logMessage(new MessageParams(MessageType.Warning, message));
  }

  void failure(String message, Throwable cause) {
    StringWriter trace = new StringWriter();
    cause.printStackTrace(new PrintWriter(trace));
    client.logMessage(new MessageParams(MessageType.Error, message + "\n" + trace));
  }

  /** Logs problems that the user can mend, and shows the first, however many there are. */
  void alert(List<String> problems) {
    if (problems.isEmpty()) {
      return;
    }
    problems.forEach(this::warning);
    String more =
        problems.size() == 1 ? "" : " (and " + (problems.size() - 1) + " more in the log)";
    client.showMessage(
        new MessageParams(MessageType.Warning, "safeinit: " + problems.get(0) + more));
  }
}
