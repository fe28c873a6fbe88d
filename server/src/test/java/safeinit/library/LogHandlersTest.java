package safeinit.library;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the table's lines about the JDK's loggers against a real one. */
class LogHandlersTest {
  @ParameterizedTest
  @ValueSource(strings = {"severe", "warning", "info", "config", "fine", "finer", "finest"})
  void theHandlersAboveALoggerRunOnTheCallingThread(String method)
      throws ReflectiveOperationException {
    List<Thread> publishers = new ArrayList<>();
    Logger parent = Logger.getLogger("probe-" + method);
    parent.setUseParentHandlers(false);
    parent.addHandler(
        new Handler() {
          @Override
          public void publish(LogRecord entry) {
            publishers.add(Thread.currentThread());
          }

          @Override
          public void flush() {}

          @Override
          public void close() {}
        });

    Logger.class
        .getMethod(method, String.class)
        .invoke(Logger.getLogger(parent.getName() + ".child"), "text");

    LibraryTable.Entry entry = LibraryTable.builtIn().entryFor("logging.Logger", method);
    boolean claimed = entry != null && entry.behaviour().announces().equals("addHandler");
    assertThat(publishers).isEqualTo(claimed ? List.of(Thread.currentThread()) : List.of());
    assertThat(parent.getHandlers()).hasSize(1);
  }
}
