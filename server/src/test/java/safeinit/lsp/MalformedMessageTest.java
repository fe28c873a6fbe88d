package safeinit.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static safeinit.lsp.FakeEditor.json;
import static safeinit.lsp.FakeEditor.text;

import com.google.gson.JsonObject;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MalformedMessageTest extends ServerFixture {
  private static final String DOCUMENT = "untitled:1";

  @ParameterizedTest
  @ValueSource(
      strings = {"not JSON", "{\"jsonrpc\": ", "{}", "[1, 2]", "{\"id\": [], \"method\": 1}"})
  void whatIsNoMessageGetsAParseError(String content) {
    start();
    editor.wire.send(content + " ".repeat(20_000));
    JsonObject response = editor.await(message -> message.has("error"));
    assertThat(text(response, "error.code")).isEqualTo("-32700");
    assertThat(response.get("id").isJsonNull()).isTrue();
    assertStillServes();
  }

  @Test
  void aHeaderWithoutALengthIsPassedOver() {
    start();
    editor.wire.sendBytes("Content-Length: many\r\n\r\n");
    assertStillServes();
  }

  @Test
  void aRequestThatIsCutShortIsAnswered() {
    editor.wire.send("{\"id\": 77, \"method\": \"initialize\", \"params\": {\"capa");
    assertThat(text(editor.awaitResponse(77), "error.code")).isEqualTo("-32700");
  }

  @Test
  void initializeMayBeTriedAgainAfterWrongParameters() {
    JsonObject response = editor.request("initialize", json("{capabilities: 5}"));
    assertThat(text(response, "error.code")).isEqualTo("-32602");
    start();
    assertStillServes();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          textDocument/didOpen   | {textDocument: 5}                       | are wrong
          textDocument/didOpen   | {textDocument: {uri: 'untitled:2'}}     | text is missing
          textDocument/didChange | {textDocument: {uri: 'untitled:never'}} | is not open
          textDocument/didClose  | {}                                      | didClose failed
          workspace/didChangeWatchedFiles | {changes: [{}]}                | failed
          """)
  void aWrongNotificationIsLogged(String method, String params, String logged) {
    start();
    editor.notify(method, json(params));
    assertThat(text(editor.await("window/logMessage"), "message")).contains(logged);
    assertStillServes();
  }

  @Test
  void unknownNotificationsAndLateCancellationsAreIgnored() {
    start();
    editor.notify("$/setTrace", json("{value: off}"));
    editor.notify("no/suchThing", Map.of());
    editor.notify("$/cancelRequest", Map.of("id", 1));
    assertStillServes();
    assertThat(editor.received).noneMatch(message -> message.has("error"));
  }

  private void assertStillServes() {
    editor.open(DOCUMENT, faulty("Alive"));
    assertThat(editor.awaitAnswer(DOCUMENT)).hasSize(1);
  }
}
