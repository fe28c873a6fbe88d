package safeinit.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static safeinit.lsp.FakeEditor.at;
import static safeinit.lsp.FakeEditor.text;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class OrderRequestsTest extends ServerFixture {
  @Test
  void aClassGivesItsTimelineAcrossFilesAndFollowsUnsavedText() throws IOException {
    String parent = write("Parcel.scala", PARENT);
    String heir = write("Crate.scala", HEIR);
    start();
    JsonElement result = order(heir, Map.of("position", line(1)));
    assertThat(text(result, "name")).isEqualTo("Crate");
    assertThat(text(result, "graph")).isEqualTo("null");
    JsonElement read = at(result, "timeline.steps.2.findings.0");
    assertThat(text(read, "assignedAt")).isEqualTo("4");
    assertThat(text(read, "location.uri")).isEqualTo(parent);
    assertThat(text(read, "location.range.start")).isEqualTo("{\"line\":2,\"character\":13}");

    editor.open(heir, "class Other\n" + HEIR.replace("val town", "lazy val town"));
    result = order(heir, Map.of("name", "Crate", "position", line(0)));
    assertThat(text(result, "name")).isEqualTo("Crate");
    assertThat(text(result, "timeline.steps.2.findings")).isEqualTo("[]");
  }

  @Test
  void thePositionChoosesTheInnermostDefinitionOrElseTheNextOne() {
    start();
    String uri = "untitled:Untitled-1";
    editor.open(
        uri, "// A comment\nclass Outer {\n  class Inner {\n\n  }\n\n}\nobject Outer\n\n\n");
    assertThat(
            Stream.of(0, 3, 5, 7, 9)
                .map(n -> text(order(uri, Map.of("position", line(n))), "name")))
        .containsExactly("Outer", "Outer.Inner", "Outer", "Outer$", "Outer$");
  }

  @Test
  void aMentionOfAnObjectChoosesItAndTheGraphTellsItFromItsCompanion() throws IOException {
    String suit = write("Suit.scala", "enum Suit { case Red }");
    String hand = write("Hand.scala", "class Hand { val best =\nSuit.Red }");
    start();
    JsonElement result = order(hand, Map.of("position", line(1)));
    assertThat(text(result, "timeline.location.uri")).isEqualTo(suit);
    String name = text(result, "graph.objects.0.exactName");
    assertThat(text(order(suit, Map.of("name", name)), "timeline.kind")).isEqualTo("object");
  }

  @Test
  void aLargeGraphIsCutToTheCycleAndTheNearestObjects() throws IOException {
    String uri =
        write(
            "Farm.scala",
            """
            object Hen { val n: Int = Yard.n + Barn.n + Egg.n }
            object Egg { val n: Int = Chick.n }
            object Chick { val n: Int = Hen.n }
            object Yard { val n: Int = Soil.n }
            object Barn { val n = 1 }
            object Soil { val n = 1 }
            object Fox { val n: Int = Hen.n }
            object Moon { val n = 1 }
            """);
    start();
    assertThat(objectsAroundHen(uri, 8)).contains("Moon").hasSize(8);
    assertThat(objectsAroundHen(uri, 7)).doesNotContain("Moon").hasSize(7);
    assertThat(objectsAroundHen(uri, 6))
        .containsExactly("Barn", "Yard +1", "Chick cycle", "Egg cycle", "Hen cycle", "Fox");
    assertThat(objectsAroundHen(uri, 1))
        .containsExactly("Chick cycle", "Egg cycle", "Hen cycle +3");
  }

  @Test
  void nothingToShowIsNullAndAWrongQuestionIsAnError() throws IOException {
    String empty = write("Empty.scala", "");
    start();
    for (String uri : List.of(empty, uri("Missing.scala"))) {
      JsonObject response = ask(uri, Map.of("position", line(0)));
      assertThat(response.get("result")).isEqualTo(JsonNull.INSTANCE);
    }
    assertThat(text(ask(empty, Map.of()), "error.code")).isEqualTo("-32602");
  }

  private List<String> objectsAroundHen(String uri, int limit) {
    JsonElement objects = at(order(uri, Map.of("name", "Hen", "limit", limit)), "graph.objects");
    return objects.getAsJsonArray().asList().stream()
        .map(
            object ->
                text(object, "name")
                    + (at(object, "inCycle").getAsBoolean() ? " cycle" : "")
                    + (text(object, "hidden").equals("0") ? "" : " +" + text(object, "hidden")))
        .toList();
  }

  private JsonElement order(String uri, Map<String, Object> subject) {
    return at(ask(uri, subject), "result");
  }

  private JsonObject ask(String uri, Map<String, Object> subject) {
    Map<String, Object> params = new HashMap<>(subject);
    params.put("textDocument", Map.of("uri", uri));
    return editor.request("safeinit/order", params);
  }

  private static Object line(int line) {
    return Map.of("line", line, "character", 0);
  }
}
