package safeinit.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static safeinit.lsp.FakeEditor.PUBLISH;
import static safeinit.lsp.FakeEditor.at;
import static safeinit.lsp.FakeEditor.text;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import safeinit.source.SourceFile;

class EditingTest extends ServerFixture {
  private static final String DRAFT = "untitled:Untitled-1";

  private static Object edit(int line, int column, int endLine, int endColumn, String text) {
    Object start = Map.of("line", line, "character", column);
    Object end = Map.of("line", endLine, "character", endColumn);
    return Map.of("range", Map.of("start", start, "end", end), "text", text);
  }

  private static String startOf(JsonElement located) {
    return text(located, "range.start.line") + ":" + text(located, "range.start.character");
  }

  @Test
  void aDiagnosticHasItsRuleAndATraceAcrossFiles() throws IOException {
    String parent = write("Parcel.scala", PARENT);
    String heir = write("Crate.scala", HEIR);
    start();
    assertThat(editor.shown()).isEqualTo(Map.of(heir, "W"));
    JsonElement diagnostic = editor.diagnosticsOf(heir).get(0);
    assertThat(text(diagnostic, "code")).isEqualTo("uninitialized-read");
    assertThat(text(diagnostic, "source")).isEqualTo("safeinit");
    assertThat(at(diagnostic, "message").getAsString()).contains("town").doesNotContain("\n");
    assertThat(startOf(diagnostic)).isEqualTo("1:6");
    assertThat(at(diagnostic, "relatedInformation").getAsJsonArray())
        .map(step -> text(step, "location.uri") + " " + startOf(at(step, "location")))
        .containsSubsequence(heir + " 0:6", parent + " 2:13", heir + " 1:6");
  }

  @Test
  void everyVersionIsAnsweredEvenIfNothingChanged() {
    start();
    editor.open(DRAFT, "class Clean");
    assertThat(editor.awaitAnswer(DRAFT)).isEmpty();
    editor.change(DRAFT, edit(0, 0, 0, 0, "\n"));
    assertThat(editor.awaitAnswer(DRAFT)).isEmpty();
    editor.change(DRAFT);
    assertThat(editor.awaitAnswer(DRAFT)).isEmpty();
  }

  @Test
  void positionsCountUtf16UnitsAndEveryKindOfLineEnd() {
    start();
    editor.open(DRAFT, "class A(n: Int) {\r  /* 😀😀 */ val a = 0\r\n  val b: Int = n\n}");
    editor.change(
        DRAFT,
        // Each change is in the text that the one before it left.
        edit(0, 0, 0, 0, "// new\r"),
        edit(2, 21, 2, 999, "b"),
        edit(999, 0, 999, 0, " // end"));
    List<JsonElement> diagnostics = editor.awaitAnswer(DRAFT);
    assertThat(diagnostics).map(EditingTest::startOf).containsExactly("2:21");
    assertThat(text(diagnostics.get(0), "range.end.character")).isEqualTo("22");
  }

  @Test
  void otherFilesAreRepublishedOnlyWhenTheirFindingsChange() throws IOException {
    String parent = write("Parcel.scala", PARENT);
    String heir = write("Crate.scala", HEIR);
    String bystander = write("Bystander.scala", faulty("Bystander"));
    start();
    editor.open(parent, PARENT);
    editor.replaceText(parent, PARENT + "// a remark\n");
    editor.awaitAnswer(parent);
    editor.awaitReady();
    editor.replaceText(parent, HARMLESS_PARENT);
    editor.awaitAnswer(parent);
    editor.awaitReady();

    assertThat(editor.shown()).isEqualTo(Map.of(bystander, "W"));
    assertThat(editor.all(PUBLISH))
        .map(params -> text(params, "uri"))
        .filteredOn(uri -> !uri.equals(parent))
        .containsExactlyInAnyOrder(bystander, heir, heir);
  }

  @Test
  void closingGoesBackToWhatIsOnDisk() throws IOException {
    String file = write("A.scala", faulty("A"));
    start();
    editor.open(file, "class A");
    editor.awaitShown(Map.of());
    editor.close(file);
    editor.awaitShown(Map.of(file, "W"));

    editor.open(file, "class A");
    editor.awaitShown(Map.of());
    write("A.scala", faulty("A") + faulty("B"));
    editor.close(file);
    editor.awaitShown(Map.of(file, "WW"));
  }

  @Test
  void anUntitledDocumentJoinsTheWorkspaceUntilItIsClosed() throws IOException {
    write("Parcel.scala", PARENT);
    start();
    editor.open(DRAFT, HEIR);
    assertThat(editor.awaitAnswer(DRAFT)).hasSize(1);
    editor.close(DRAFT);
    editor.awaitShown(Map.of());
  }

  @Test
  void anUntitledDocumentHasTheLanguageThatTheEditorNames() {
    start();
    editor.open("untitled:1", "sinit", "class A { val = }");
    editor.open("untitled:2", "scala", "class A { val = }");
    editor.awaitShown(Map.of("untitled:1", "E", "untitled:2", "I"));
  }

  @Test
  void notesShowOnlyInOpenFilesButUncheckedCodeIsCounted() throws IOException {
    String broken = write("Broken.scala", "class Broken { val = }");
    editor.start(uri(""));
    assertThat(text(editor.awaitReady(), "unchecked")).isEqualTo("1");
    assertThat(editor.shown()).isEmpty();
    assertThat(editor.all("window/logMessage").toString())
        .contains("Broken.scala was not wholly checked");

    editor.open(broken, "class Broken { val = }");
    editor.awaitShown(Map.of(broken, "I"));
    editor.close(broken);
    editor.awaitShown(Map.of());
  }

  @Test
  void theAnswerComesInTheClientsSpelling() throws IOException {
    String found = write("a b/A.scala", faulty("A"));
    String spelled = found.replace("%20", " ").replace("A.scala", "%41.scala");
    start();
    editor.open(spelled, faulty("A"));
    editor.awaitShown(Map.of(spelled, "W"));
    editor.close(found);
    editor.awaitShown(Map.of(found, "W"));
  }

  @Test
  void aFileOpenedThroughALinkTakesThePlaceOfItsTarget() throws IOException {
    String parent = write("src/Parcel.scala", PARENT);
    String heir = write("src/Crate.scala", HEIR);
    Files.createSymbolicLink(root.resolve("link"), root.resolve("src"));
    start();
    assertThat(editor.shown()).containsOnlyKeys(heir);
    editor.open(parent.replace("/src/", "/link/"), HARMLESS_PARENT);
    editor.awaitShown(Map.of());
  }

  @Test
  void aDocumentOfAnotherKindIsAnsweredButNotChecked() {
    start();
    editor.open(uri("build.sbt"), faulty("Build"));
    assertThat(editor.awaitAnswer(uri("build.sbt"))).isEmpty();
  }

  @Test
  void aDocumentOverTheLimitSaysSoUntilItShrinks() {
    start();
    editor.open(DRAFT, faulty("Huge") + " ".repeat(SourceFile.MAX_BYTES));
    assertThat(editor.awaitAnswer(DRAFT)).singleElement().asString().contains("10 MB");
    editor.change(DRAFT, edit(1, 0, 2, 0, ""));
    assertThat(editor.awaitAnswer(DRAFT)).singleElement().asString().contains("uninitialized-read");
  }

  @Test
  void aStormOfEditsEndsInTheLastText() throws IOException {
    String parent = write("Parcel.scala", PARENT);
    String heir = write("Crate.scala", HEIR);
    start();
    editor.open(parent, PARENT);
    editor.open(DRAFT, "");
    String typed = faulty("First") + faulty("Second") + faulty("Third");
    for (int i = 0; i < typed.length(); i++) {
      editor.replaceText(parent, i % 2 == 0 ? HARMLESS_PARENT : PARENT);
      editor.change(DRAFT, edit(99, 0, 99, 0, typed.substring(i, i + 1)));
    }
    editor.replaceText(parent, HARMLESS_PARENT);
    editor.awaitAnswer(parent);
    editor.awaitReady();

    assertThat(editor.shown()).doesNotContainKey(heir).isEqualTo(Map.of(DRAFT, "WWW"));
    assertThat(editor.all(PUBLISH))
        .filteredOn(params -> text(params, "uri").equals(DRAFT))
        .map(params -> at(params, "version").getAsInt())
        .isSorted()
        .endsWith(typed.length() + 1);
  }
}
