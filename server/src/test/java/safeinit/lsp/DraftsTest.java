package safeinit.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static safeinit.lsp.FakeEditor.at;
import static safeinit.lsp.FakeEditor.json;
import static safeinit.lsp.FakeEditor.text;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import safeinit.lsp.Patience.Limit;

/** Answers that come in parts. The server's limits count steps alone here, so no test is timed. */
class DraftsTest extends ServerFixture {
  private static final Limit STEPS = new Limit(Duration.ZERO, 600);
  private static final String SOUND =
      "class Cheap(n: Int) { val late: Int = n; val early: Int = late + 1 }\n";

  @Override
  Wire server() throws IOException {
    return Wire.toThread(
        (in, out) -> Launch.serve(in, out, new Patience(STEPS, STEPS, Duration.ofDays(1))));
  }

  /**
   * A class that reads {@code hidden} early, at the end of a chain of calls that all change with
   * the version.
   */
  private static String costly(int version) {
    StringBuilder text =
        new StringBuilder(
            "class Costly(n: Int) {\n  val first: Int = v%d_0()\n".formatted(version));
    for (int i = 0; i < 400; i++) {
      text.append("  def v%d_%d(): Int = v%d_%d()\n".formatted(version, i, version, i + 1));
    }
    return text
        + "  def v%d_400(): Int =\n    hidden\n  val hidden: Int = n\n}\n".formatted(version);
  }

  /** For each list of diagnostics until the workspace is ready, the first name that each quotes. */
  private List<List<String>> answersTo(String uri, Runnable change) {
    editor.received.clear();
    change.run();
    editor.awaitAnswer(uri);
    editor.awaitReady();
    return editor.all(FakeEditor.PUBLISH).stream()
        .filter(params -> text(params, "uri").equals(uri))
        .map(
            params ->
                at(params, "diagnostics").getAsJsonArray().asList().stream()
                    .map(it -> text(it, "message").split("`", -1)[1])
                    .toList())
        .toList();
  }

  @Test
  void aCostlyClassDoesNotDelayTheFindingsOfAnother() {
    start();
    List<List<String>> answers =
        answersTo(uri("A.scala"), () -> editor.open(uri("A.scala"), faulty("Cheap") + costly(1)));
    assertThat(answers).containsExactly(List.of("late"), List.of("late", "hidden"));
  }

  @Test
  void aStandingWarningStaysWhileOthersComeAndGoAtOnce() throws IOException {
    String uri = write("A.scala", SOUND + costly(1));
    start();
    answersTo(uri, () -> editor.open(uri, SOUND + costly(1)));

    List<List<String>> answers =
        answersTo(uri, () -> editor.replaceText(uri, "\n" + faulty("Cheap") + costly(2)));
    // The second answer has the costly class's new trace.
    assertThat(answers).hasSize(2).containsOnly(List.of("late", "hidden"));
    assertThat(
            editor.all(FakeEditor.PUBLISH).stream()
                .map(it -> text(it, "diagnostics.1.range.start.line")))
        .containsOnly("405");

    answers =
        answersTo(
            uri,
            () ->
                editor.replaceText(
                    uri, "\n" + faulty("Cheap").replace("val late", "def late") + costly(3)));
    assertThat(answers).hasSize(2).containsOnly(List.of("hidden"));
  }

  @Test
  void aWarningThatASubclassCausesStaysUntilThatIsChecked() throws IOException {
    String parent =
        "trait Parcel {\n  val size: Int = weigh()\n  val town: String = \"a\".trim\n  def weigh(): Int\n}\n";
    String uri = write("Parcel.scala", parent);
    write("Crate.scala", "class Crate extends Parcel { def weigh(): Int = town.length }\n");
    start();
    answersTo(uri, () -> editor.open(uri, parent));
    List<List<String>> answers = answersTo(uri, () -> editor.replaceText(uri, parent + costly(1)));
    assertThat(answers).containsExactly(List.of("town"), List.of("town", "hidden"));
  }

  @Test
  void afterAnyEditsTheDiagnosticsAreThoseOfAFreshServer() throws IOException {
    List<String> parts =
        List.of(
            PARENT,
            HEIR,
            faulty("A"),
            SOUND,
            costly(1),
            costly(2),
            "object P { val x: Int = Q.y }\n",
            "object Q { val y: Int = P.x }\n",
            "class Open { val a = (\n",
            "/* ",
            "\n");
    List<String> uris = List.of(uri("One.scala"), uri("Two.scala"));
    Map<String, String> texts = new HashMap<>();
    Random random = new Random(1);
    start();
    uris.forEach(uri -> editor.open(uri, ""));
    for (int round = 0; round < 8; round++) {
      // The edits come without a pause, so they interrupt the check at any stage.
      for (int edit = 0; edit < 6; edit++) {
        String uri = uris.get(edit % 2);
        texts.put(
            uri,
            random
                .ints(0, parts.size())
                .distinct()
                .limit(4)
                .mapToObj(parts::get)
                .collect(Collectors.joining()));
        editor.replaceText(uri, texts.get(uri));
        if (edit == 5 || random.nextBoolean()) {
          editor.awaitAnswer(uri);
        }
      }
      editor.awaitReady();
      try (Wire wire =
          Wire.toThread(
              (in, out) ->
                  Launch.serve(
                      in, out, new Patience(Limit.NONE, Limit.NONE, Duration.ofDays(1))))) {
        FakeEditor fresh = new FakeEditor(wire);
        fresh.start(uri(""));
        uris.forEach(uri -> fresh.open(uri, texts.get(uri)));
        fresh.awaitAnswer(uris.get(1));
        fresh.awaitReady();
        uris.forEach(
            uri -> assertThat(editor.diagnosticsOf(uri)).isEqualTo(fresh.diagnosticsOf(uri)));
      }
    }
  }

  private JsonArray fixesOnFirstLine(String capabilities, String source) {
    editor.startWith(
        Map.of(
            "capabilities",
            json(
                "{textDocument: {codeAction: {codeActionLiteralSupport: {codeActionKind: {valueSet: [quickfix]}}"
                    + capabilities
                    + "}}}"),
            "initializationOptions",
            Map.of("statusNotifications", true)));
    editor.open(uri("A.scala"), source + costly(1));
    editor.awaitAnswer(uri("A.scala"));
    return listAgain();
  }

  private JsonArray listAgain() {
    return fixesOnLines(0, 3);
  }

  private JsonArray fixesOnLines(int from, int to) {
    Object params =
        Map.of(
            "textDocument",
            Map.of("uri", uri("A.scala")),
            "range",
            json(
                "{start: {line: %d, character: 0}, end: {line: %d, character: 0}}"
                    .formatted(from, to)),
            "context",
            json("{diagnostics: []}"));
    return editor.request("textDocument/codeAction", params).getAsJsonArray("result");
  }

  private static final String RESOLVES =
      ", dataSupport: true, resolveSupport: {properties: [edit]}";

  /** Moving {@code late} to the top would have it read {@code base} too early. */
  private static final String LATE =
      "class Box(n: Int) {\n  val early: Int = late\n  val base: Int = n\n  val late: Int = base + 1\n}\n";

  @Test
  void aListedFixGetsItsEditOnlyIfItsProofHolds() {
    JsonArray actions = fixesOnFirstLine(RESOLVES, LATE);
    assertThat(actions).noneMatch(action -> action.getAsJsonObject().has("edit"));
    JsonElement move = titled("Move", actions);
    JsonElement refused = at(editor.request("codeAction/resolve", move), "result");
    assertThat(refused.getAsJsonObject().keySet()).contains("disabled").doesNotContain("edit");
    assertThat(text(editor.all("window/showMessage").get(0), "message"))
        .contains("cannot be applied");
    assertThat(listAgain()).hasSize(actions.size() - 1).doesNotContain(move);

    JsonElement proven = editor.request("codeAction/resolve", titled("Suppress", actions));
    assertThat(text(proven, "result.edit")).contains("safeinit: ignore uninitialized-read");
  }

  @Test
  void theListWaitsForAFindingThatIsNotKnownYet() {
    assertThat(fixesOnFirstLine(RESOLVES, "")).isEmpty();
    editor.replaceText(uri("A.scala"), "");
    editor.awaitAnswer(uri("A.scala"));
    // The second time the finding stands, though its words are out of date.
    for (int version : List.of(2, 3)) {
      editor.replaceText(uri("A.scala"), costly(version));
      assertThat(text(titled("Suppress", fixesOnLines(403, 404)), "diagnostics.0.message"))
          .contains("hidden");
    }
  }

  @Test
  void aFixForTextThatHasChangedIsRefused() {
    JsonElement suppress = titled("Suppress", fixesOnFirstLine(RESOLVES, LATE));
    editor.replaceText(uri("A.scala"), SOUND);
    assertThat(at(editor.request("codeAction/resolve", suppress), "result.edit").isJsonNull())
        .isTrue();
  }

  @Test
  void anActionWithOtherDataIsAnError() {
    fixesOnFirstLine(RESOLVES, LATE);
    for (String action :
        List.of(
            "{title: a}",
            "{title: a, data: 1}",
            "{title: a, data: {}}",
            "{title: a, data: {start: []}}")) {
      assertThat(text(editor.request("codeAction/resolve", json(action)), "error.code"))
          .isEqualTo("-32602");
    }
  }

  @Test
  void aClientThatCannotResolveGetsOnlyProvenFixes() {
    assertThat(fixesOnFirstLine("", LATE))
        .isNotEmpty()
        .allMatch(action -> action.getAsJsonObject().has("edit"))
        .noneMatch(action -> text(action, "title").startsWith("Move"));
  }

  private static JsonElement titled(String start, JsonArray actions) {
    return actions.asList().stream()
        .filter(action -> text(action, "title").startsWith(start))
        .findFirst()
        .orElseThrow();
  }
}
