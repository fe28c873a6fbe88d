package safeinit.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static safeinit.lsp.FakeEditor.text;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import safeinit.fixtures.Folder;

class LibraryJarsTest extends ServerFixture {
  private String heir;

  @BeforeEach
  void configure() throws IOException {
    write("safeinit.json", "{\"libraries\": [\"lib/post.jar\"]}");
    heir = write("Crate.scala", HEIR);
  }

  private void writeJar(String parent) throws IOException {
    new Folder(root).jar("lib/post.jar", "Parcel.scala", parent + faulty("Own"));
  }

  @Test
  void aTraceLinksToACopyThatIsNotChecked() throws IOException {
    writeJar(PARENT);
    start();
    String copy =
        FakeEditor.at(editor.diagnosticsOf(heir).get(0), "relatedInformation")
            .getAsJsonArray()
            .asList()
            .stream()
            .map(step -> text(step, "location.uri"))
            .filter(uri -> uri.endsWith("/Parcel.scala"))
            .findFirst()
            .orElseThrow();
    String copied = Files.readString(Path.of(URI.create(copy)));
    assertThat(copied).startsWith(PARENT);

    editor.open(copy, copied);
    assertThat(editor.awaitAnswer(copy)).isEmpty();
    editor.awaitShown(Map.of(heir, "W"));
  }

  @Test
  void aMissingJarIsShownOnceAndReadWhenItComesOrChanges() throws IOException {
    start();
    editor.open(heir, HEIR);
    assertThat(editor.awaitAnswer(heir)).isEmpty();
    assertThat(editor.all("window/showMessage"))
        .singleElement()
        .asString()
        .contains("post.jar: no such file");

    writeJar(PARENT);
    editor.replaceText(heir, HEIR + "\n");
    assertThat(editor.awaitAnswer(heir)).hasSize(1);

    writeJar(HARMLESS_PARENT);
    editor.replaceText(heir, HEIR);
    assertThat(editor.awaitAnswer(heir)).isEmpty();
  }
}
