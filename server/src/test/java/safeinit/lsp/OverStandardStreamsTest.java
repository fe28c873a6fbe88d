package safeinit.lsp;

import java.io.IOException;
import org.junit.jupiter.api.Nested;
import safeinit.cli.Main;

/** The tests of the protocol's pitfalls once more, each against a process of its own. */
class OverStandardStreamsTest {
  private static Wire process() throws IOException {
    return Wire.toProcess(Main.class.getName(), "lsp");
  }

  @Nested
  class Editing extends EditingTest {
    @Override
    Wire server() throws IOException {
      return process();
    }
  }

  @Nested
  class Capabilities extends CapabilitiesTest {
    @Override
    Wire server() throws IOException {
      return process();
    }
  }
}
