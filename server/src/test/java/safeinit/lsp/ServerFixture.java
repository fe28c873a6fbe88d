package safeinit.lsp;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a folder, and an editor that is connected to a server in this process. */
@Timeout(60)
abstract class ServerFixture {
  static final int CREATED = 1;
  static final int CHANGED = 2;
  static final int DELETED = 3;

  /** With {@link #HEIR}, a fault whose finding sits on the heir's {@code town}. */
  static final String PARENT = "trait Parcel {\n  val town: String\n  val size = town.length\n}\n";

  static final String HEIR = "class Crate(to: String) extends Parcel {\n  val town = to\n}\n";
  static final String HARMLESS_PARENT = "trait Parcel {\n  val town: String\n}\n";

  @TempDir Path root;
  FakeEditor editor;

  @BeforeEach
  void connect() throws IOException {
    editor = new FakeEditor(server());
  }

  Wire server() throws IOException {
    return Wire.toThread(Launch::serve);
  }

  @AfterEach
  void disconnect() throws IOException {
    editor.wire.close();
  }

  /** A class with one warning. */
  static String faulty(String name) {
    return "class " + name + "(n: Int) { val early: Int = late + 1; val late: Int = n }\n";
  }

  String uri(String name) {
    return "file://" + root.resolve(name).toUri().getRawPath().replaceFirst("/$", "");
  }

  /** Writes a file, and gives its URI. */
  String write(String name, String text) throws IOException {
    Path file = root.resolve(name);
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
    return uri(name);
  }

  /** Starts on the folder, and waits for the first pass. */
  void start() {
    editor.start(uri(""));
    editor.awaitReady();
  }

  void watched(int kind, String... uris) {
    Object events = Arrays.stream(uris).map(uri -> Map.of("uri", uri, "type", kind)).toList();
    editor.notify("workspace/didChangeWatchedFiles", Map.of("changes", events));
  }
}
