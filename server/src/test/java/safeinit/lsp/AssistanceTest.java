package safeinit.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static safeinit.lsp.FakeEditor.at;
import static safeinit.lsp.FakeEditor.json;
import static safeinit.lsp.FakeEditor.text;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import safeinit.ide.hover.Line;

/** Hovers, inlay hints and quick fixes, as clients of different abilities get them. */
class AssistanceTest extends ServerFixture {
  private static final String SHIP =
      "class Mast(`<b>*ship*`: Ship)\nclass Ship {\n  val mast = new Mast(this)\n  val n = 1\n}\n";
  private static final String CAPABLE =
      """
      {textDocument: {
         hover: {contentFormat: [markdown]},
         codeAction: {codeActionLiteralSupport: {codeActionKind: {valueSet: [quickfix]}}}},
       workspace: {workspaceEdit: {documentChanges: true}, inlayHint: {refreshSupport: true}}}""";
  private static final String HOVER = "textDocument/hover";
  private static final String HINTS = "textDocument/inlayHint";
  private static final String FIXES = "textDocument/codeAction";

  private String open(String capabilities, String text) {
    editor.startWith(Map.of("capabilities", json(capabilities), "rootUri", uri("")));
    editor.open(uri("A.scala"), text);
    return uri("A.scala");
  }

  private JsonElement ask(String method, String uri, String rest) {
    JsonObject params = json(rest).getAsJsonObject();
    params.add("textDocument", json("{uri: '" + uri + "'}"));
    return at(editor.request(method, params), "result");
  }

  private JsonElement onLine(String method, String uri, int line, String more) {
    String range = "{start: {line: %d, character: 0}, end: {line: %d, character: 99}}";
    return ask(method, uri, "{range: " + range.formatted(line, line) + more + "}");
  }

  @Test
  void aMarkdownHoverKeepsNamesAsCode() {
    JsonElement hover = ask(HOVER, open(CAPABLE, SHIP), "{position: {line: 2, character: 7}}");
    assertThat(text(hover, "contents.kind")).isEqualTo("markdown");
    assertThat(text(hover, "contents.value"))
        .isEqualTo("**Warm**: every field of this `Mast` is set, but `<b>*ship*` is not finished.");
    assertThat(at(hover, "range"))
        .isEqualTo(json("{start: {line: 2, character: 6}, end: {line: 2, character: 10}}"));
  }

  @Test
  void markupOutsideNamesIsEscaped() {
    Line line = new Line(Line.Style.ITEM, "", "line 3 of [a](b)<i>_.scala");
    assertThat(Markup.MARKDOWN.of(List.of(List.of(line))).getValue())
        .isEqualTo("- line 3 of \\[a\\](b)\\<i\\>\\_.scala");
  }

  @Test
  void aBareClientGetsPlainText() {
    String uri = open("{}", SHIP);
    JsonElement hover = ask(HOVER, uri, "{position: {line: 2, character: 23}}");
    assertThat(text(hover, "contents.kind")).isEqualTo("plaintext");
    assertThat(text(hover, "contents.value"))
        .startsWith("Under construction: ")
        .endsWith("\n- Not set yet: `mast`, `n`");
    assertThat(ask(HOVER, uri, "{position: {line: 99, character: 0}}").isJsonNull()).isTrue();
    assertThat(ask(HOVER, uri("B.scala"), "{position: {}}").isJsonNull()).isTrue();
  }

  @Test
  void hintsFollowTheirSetting() {
    String uri = open(CAPABLE, SHIP);
    JsonElement hint = at(onLine(HINTS, uri, 2, ""), "0");
    assertThat(text(hint, "label")).isEqualTo("warm");
    assertThat(at(hint, "position")).isEqualTo(json("{line: 2, character: 6}"));
    assertThat(onLine(HINTS, uri, 3, "").getAsJsonArray()).isEmpty();

    editor.notify(
        "workspace/didChangeConfiguration", json("{settings: {safeinit: {inlayHints: false}}}"));
    editor.await("workspace/inlayHint/refresh");
    assertThat(onLine(HINTS, uri, 2, "").getAsJsonArray()).isEmpty();
  }

  @Test
  void aFixHasTheVersionOfEachOpenDocument() throws IOException {
    String parent = write("Parcel.scala", PARENT);
    String heir = open(CAPABLE, "");
    editor.replaceText(heir, HEIR);
    JsonElement fixes = onLine(FIXES, heir, 1, "");
    JsonElement first = at(fixes, "0");
    assertThat(text(first, "title")).isEqualTo("Make `town` a lazy val, and a def in `Parcel`");
    assertThat(text(first, "kind")).isEqualTo("quickfix");
    assertThat(text(first, "isPreferred")).isEqualTo("true");
    assertThat(text(first, "diagnostics.0.code")).isEqualTo("uninitialized-read");
    assertThat(at(first, "edit.documentChanges").getAsJsonArray())
        .map(edit -> text(edit, "textDocument.uri") + " " + text(edit, "textDocument.version"))
        .containsExactlyInAnyOrder(heir + " 2", parent + " null");
    assertThat(onLine(FIXES, heir, 0, "").getAsJsonArray()).isEmpty();
    assertThat(onLine(FIXES, heir, 1, ", context: {only: [refactor]}").getAsJsonArray()).isEmpty();

    editor.replaceText(heir, "\n" + HEIR);
    assertThat(editor.awaitAnswer(heir)).as("the finding, after the trials").hasSize(1);
    assertThat(onLine(FIXES, heir, 1, "").getAsJsonArray()).isEmpty();
  }

  @Test
  void aBareClientGetsACommandThatAppliesTheEdit() {
    String uri = open("{}", faulty("A"));
    JsonElement command = at(onLine(FIXES, uri, 0, ""), "0");
    assertThat(text(command, "title")).isEqualTo("Move `late` above `early`");
    editor.sendRequest("workspace/executeCommand", command);
    JsonElement changes = at(editor.await("workspace/applyEdit"), "edit.changes");
    assertThat(text(changes.getAsJsonObject().get(uri), "0.newText"))
        .isEqualTo("val late: Int = n; ");
  }

  @ParameterizedTest
  @ValueSource(strings = {HOVER, HINTS, FIXES, "workspace/executeCommand"})
  void anIncompleteRequestIsRefused(String method) {
    Object params = Map.of("textDocument", Map.of("uri", open("{}", SHIP)), "range", Map.of());
    assertThat(text(editor.request(method, params), "error.code")).isEqualTo("-32602");
  }
}
