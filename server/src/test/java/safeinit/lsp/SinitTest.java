package safeinit.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static safeinit.lsp.FakeEditor.at;
import static safeinit.lsp.FakeEditor.json;
import static safeinit.lsp.FakeEditor.text;

import com.google.gson.JsonElement;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What only {@code .sinit} documents get: types, navigation, and runs. */
class SinitTest extends ServerFixture {
  private static final String PROGRAM =
      """
      //> using model effects
      class Gate(width: Int) {
        val sign = twice() + 1
        def twice() = width * 2
      }
      object Main {
        def main(): Unit = { val gate = new Gate(3); println(gate.sign + gate.width) }
      }
      """;

  private String document;

  private void open(String name, String text) {
    start();
    document = uri(name);
    editor.open(document, text);
  }

  private JsonElement ask(String method, int line, int character) {
    Object params =
        Map.of(
            "textDocument", Map.of("uri", document),
            "position", Map.of("line", line, "character", character),
            "context", Map.of("includeDeclaration", true));
    return at(editor.request("textDocument/" + method, params), "result");
  }

  private static List<String> each(JsonElement list, String path) {
    return list.getAsJsonArray().asList().stream().map(item -> text(item, path)).toList();
  }

  @Test
  void aHoverHasTheTypeAndUnderEffectsTheSummary() {
    open("a.sinit", PROGRAM);
    assertThat(text(ask("hover", 3, 7), "contents.value"))
        .contains("Type: `def twice(): Int`", "Effects: `{this.width!}`", "Potentials: `{}`");
    assertThat(text(ask("hover", 6, 35), "contents.value")).contains("Type: `Gate`");
  }

  @Test
  void namesLeadToTheirDefinitionsAndUses() {
    open("a.sinit", PROGRAM);
    assertThat(each(ask("definition", 6, 61), "range.start.line")).containsExactly("2");
    assertThat(each(ask("definition", 6, 39), "range.start.line")).containsExactly("1");
    assertThat(each(ask("references", 1, 12), "range.start.line")).containsExactly("1", "3", "6");
    JsonElement outline = ask("documentSymbol", 0, 0);
    assertThat(each(outline, "name")).containsExactly("Gate", "Main");
    assertThat(each(at(outline, "0.children"), "name")).containsExactly("width", "sign", "twice");
  }

  @Test
  void completionWorksOnHalfTypedText() {
    open("a.sinit", PROGRAM.replace("println(gate.sign + gate.width)", "gate."));
    assertThat(each(ask("completion", 6, 52), "label"))
        .startsWith("width", "sign", "twice")
        .doesNotContain("main");
    editor.replaceText(document, PROGRAM.replace("println(gate.sign + gate.width)", "ga"));
    assertThat(each(ask("completion", 6, 49), "label")).contains("gate", "main", "Gate", "println");
  }

  @ParameterizedTest
  @ValueSource(strings = {"definition", "references", "documentSymbol", "completion", "codeLens"})
  void aScalaDocumentGetsNothing(String method) {
    open("A.scala", PROGRAM);
    assertThat(ask(method, 6, 61).getAsJsonArray()).isEmpty();
  }

  @Test
  void navigationIsRegisteredForSinitDocumentsOnly() {
    editor.startWith(
        json("{capabilities: {textDocument: {definition: {dynamicRegistration: true}}}}"));
    JsonElement registration = at(editor.await("client/registerCapability"), "registrations.0");
    assertThat(text(registration, "method")).isEqualTo("textDocument/definition");
    assertThat(at(registration, "registerOptions.documentSelector").getAsJsonArray())
        .allMatch(filter -> filter.toString().contains("sinit"));
  }

  @Test
  void aClientMayAskForNavigationFromTheStart() {
    JsonElement answer =
        editor.startWith(
            json("{capabilities: {}, initializationOptions: {sinitNavigation: true}}"));
    assertThat(text(answer, "result.capabilities.definitionProvider")).isEqualTo("true");
  }

  @Test
  void theLensOnMainRunsTheUnsavedText() {
    open("a.sinit", PROGRAM);
    JsonElement lens = at(ask("codeLens", 0, 0), "0");
    assertThat(text(lens, "range.start.line")).isEqualTo("6");
    JsonElement run = at(lens, "command");
    assertThat(text(editor.request("workspace/executeCommand", run), "result.output"))
        .isEqualTo("10\n");
    assertThat(text(editor.all("window/showMessage").get(0), "message")).isEqualTo("10");

    editor.replaceText(document, PROGRAM.replace("twice() = width", "twice(): Int = sign"));
    assertThat(text(editor.request("workspace/executeCommand", run), "result.failure"))
        .containsSubsequence(
            "a.sinit:4:", "uninitialized-read", "constructing `Gate`", "calls `twice`");
  }
}
