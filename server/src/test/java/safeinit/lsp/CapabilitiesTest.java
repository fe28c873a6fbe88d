package safeinit.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static safeinit.lsp.FakeEditor.PUBLISH;
import static safeinit.lsp.FakeEditor.at;
import static safeinit.lsp.FakeEditor.text;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;

class CapabilitiesTest extends ServerFixture {
  private JsonElement startBare() {
    return editor.startWith(Map.of("capabilities", Map.of(), "rootUri", uri("")));
  }

  @Test
  void theServerOffersNothingThatMetalsDoes() {
    JsonElement offered = at(startBare(), "result.capabilities");
    assertThat(text(offered, "textDocumentSync.change")).isEqualTo("2");
    assertThat(offered.getAsJsonObject().keySet())
        .doesNotContain("definitionProvider", "completionProvider", "documentSymbolProvider");
  }

  @Test
  void aBareClientGetsTheTraceAsTextAndNothingOptional() throws IOException {
    write("Parcel.scala", PARENT);
    String heir = write("Crate.scala", HEIR);
    startBare();
    editor.awaitShown(Map.of(heir, "W"));
    JsonElement diagnostic = editor.diagnosticsOf(heir).get(0);
    assertThat(text(diagnostic, "message")).contains("\n1. ", "(Parcel.scala:3:14)");
    assertThat(diagnostic.getAsJsonObject().has("relatedInformation")).isFalse();

    editor.await("window/logMessage");
    editor.request("shutdown", Map.of());
    assertThat(editor.received)
        .filteredOn(message -> message.has("method"))
        .map(message -> text(message, "method"))
        .containsOnly(PUBLISH, "window/logMessage");
  }

  @Test
  void withoutAWatcherASaveFindsWhatChangedOnDisk() throws IOException {
    String first = write("A.scala", faulty("A"));
    startBare();
    editor.awaitShown(Map.of(first, "W"));
    write("A.scala", "class A");
    String second = write("B.scala", faulty("B"));
    editor.notify("textDocument/didSave", Map.of("textDocument", Map.of("uri", first)));
    editor.awaitShown(Map.of(second, "W"));
  }

  @Test
  void aCapableClientIsAskedToWatch() {
    start();
    assertThat(editor.all("client/registerCapability"))
        .map(params -> text(params, "registrations.0.method"))
        .containsOnly("workspace/didChangeWatchedFiles", "workspace/didChangeConfiguration");
  }

  @Test
  void theServerNeverWaitsForTheClient() throws IOException {
    String file = write("A.scala", faulty("A"));
    editor.answersRequests = false;
    start();
    assertThat(editor.shown()).isEqualTo(Map.of(file, "W"));
    editor.open(file, "class A");
    assertThat(editor.awaitAnswer(file)).isEmpty();
    assertThat(editor.all("$/progress")).as("progress on a token not yet granted").isEmpty();
  }
}
