package safeinit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import safeinit.fixtures.Folder;

/** {@code safeinit order}, from arguments to exit status. */
class OrderCommandTest {
  private static final String CLOCK =
      """
      object Clock { val now: Int = Minutes.length + Seconds.length }
      object Minutes { val length: Int = Seconds.length * 60 }
      object Seconds { val length: Int = 1 }
      """;
  private static final String CYCLE =
      """
      package farm
      object Hen { val age: Int = Egg.age + Yard.size }
      object Egg { val age: Int = Hen.age }
      object Yard { val size: Int = 1 }
      """;
  private static final String EARLY =
      """
      package post
      abstract class Parcel { def town: String; val label = town.trim }
      class Crate(depot: String) extends Parcel { val town = depot + "<b>\\"&" }
      object Crate { val none = 0 }
      """;

  private final Path root;
  private final Folder folder;
  private String out = "";
  private String err = "";

  OrderCommandTest(@TempDir Path root) {
    this.root = root;
    this.folder = new Folder(root);
  }

  @Test
  void dependenciesComeFirst() throws Exception {
    folder.write("Clock.scala", CLOCK);
    assertThat(order("--format", "json")).isEqualTo(ExitStatus.CLEAN);
    assertThat(json("version")).isEqualTo("1");
    assertThat(json("order")).isEqualTo("['Seconds','Minutes','Clock']");
    assertThat(json("edges")).startsWith("[{'from':'Minutes','to':'Seconds'},");
    assertThat(json("cycles")).isEqualTo("[]");
  }

  @Test
  void aCycleIsMarkedInEveryFormatAndFails() throws Exception {
    folder.write("Farm.scala", CYCLE);
    assertThat(order()).isEqualTo(ExitStatus.FAULTS);
    assertThat(out)
        .isEqualTo(
            """
            1. farm.Yard (Farm.scala:4:8)
            2. cycle: these 2 objects need each other
               - farm.Egg (Farm.scala:3:8)
                   needs farm.Hen, in the cycle (Farm.scala:3:29)
               - farm.Hen (Farm.scala:2:8)
                   needs farm.Egg, in the cycle (Farm.scala:2:29)
                   needs farm.Yard (Farm.scala:2:39)

            3 global objects, 1 cycle.
            """);
    order("--format", "json");
    assertThat(json("cycles")).isEqualTo("[['farm.Egg','farm.Hen']]");
    order("--format", "dot");
    assertThat(out).contains("n1 -> n2 [label=\"cycle\", color=red", "n2 -> n0;");
    order("--format", "mermaid");
    assertThat(out).contains("n1[\"farm.Egg\"]:::fault", "n2 --> n0", "linkStyle 0,1 ");
  }

  @Test
  void aCycleThatIsSilencedIsStillShownButDoesNotFail() throws Exception {
    folder.write("Farm.scala", CYCLE);
    folder.write("safeinit.json", "{\"rules\": {\"init-cycle\": \"off\"}}");
    assertThat(order()).isEqualTo(ExitStatus.CLEAN);
    assertThat(out).contains("1 cycle.");
  }

  @Test
  void calculusFilesAreSeparatePrograms() throws Exception {
    folder.write(
        "b.sinit", "object Seconds { val length: Int = Tick.n }\nobject Tick { val n: Int = 1 }");
    folder.write("a.sinit", CLOCK);
    order("--format", "json");
    assertThat(json("order"))
        .isEqualTo("['Seconds@a.sinit','Minutes','Clock','Tick','Seconds@b.sinit']");
  }

  @Test
  void anObjectDefinedTwiceIsTwoObjects() throws Exception {
    folder.write("js/Host.scala", "object Host { val cores = 1 }");
    folder.write("jvm/Host.scala", "object Host { val threads = 2 }");
    folder.write("jvm/Pool.scala", "object Pool { val size = Host.threads }");
    order("--format", "json");
    assertThat(json("edges")).isEqualTo("[{'from':'Pool','to':'Host@jvm/Host.scala'}]");
    assertThat(order("--class", "Host")).isEqualTo(ExitStatus.TROUBLE);
    assertThat(err).contains("ambiguous", "Host$@js/Host.scala, Host$@jvm/Host.scala");
    order("--class", "Host$@" + root.resolve("jvm/Host.scala"));
    assertThat(out).contains("assigns `threads`");
  }

  @Test
  void codeThatWasNotReadIsNamedInEveryFormat() throws Exception {
    folder.write("Clock.scala", CLOCK + "object Broken { val = }");
    folder.write("Binary.scala", "\0\0\0\1");
    for (String format : List.of("json", "dot", "mermaid", "text")) {
      order("--format", format);
      assertThat(err).contains("note[syntax]", "Clock.scala:4:", "note[incomplete]");
    }
    assertThat(out).contains("Some code was not checked");
    order("--class", "Minutes");
    assertThat(err).contains("Binary.scala");
    assertThat(order(root.resolve("missing").toString())).isEqualTo(ExitStatus.TROUBLE);
    assertThat(out).contains("Minutes");
  }

  @Test
  void anEarlyReadIsMarkedAtItsStepInEveryFormat() throws Exception {
    folder.write("Post.scala", EARLY);
    assertThat(order("--class", "Crate")).isEqualTo(ExitStatus.FAULTS);
    assertThat(out)
        .containsSubsequence(
            "class post.Crate",
            "1. sets the parameter `depot`",
            "2. runs the constructor of `Parcel`",
            "3. | assigns `label`",
            "^ warning[uninitialized-read]: `town`",
            "It is assigned at step 4.",
            "4. assigns `town`");
    order("--class", "post.Crate", "--format", "json");
    assertThat(json("steps")).containsSubsequence("'number':3", "'assignedAt':4", "'number':4");
    order("--class", "Crate", "--format", "dot");
    assertThat(out).contains("n3 -> n4 [label=\"reads too early\"", "\\\"<b>\\\\\\\"&amp;\\\"");
    order("--class", "Crate", "--format", "mermaid");
    assertThat(out).contains("n3 ==>|\"reads too early\"| n4", "#34;#60;b#62;#92;#34;#38;#34;");
  }

  @Test
  void anAbstractClassNamesTheHeirsThatReadEarly() throws Exception {
    folder.write("Post.scala", EARLY + "class Letter(val town: String) extends Parcel");
    assertThat(order("--class", "Parcel")).isEqualTo(ExitStatus.CLEAN);
    assertThat(out)
        .contains("never constructed alone", "- post.Crate has an early read")
        .doesNotContain("Letter");
  }

  @Test
  void mermaidGetsNoFormulaAndNoKeywordFromAName() throws Exception {
    folder.write("Odd.scala", "object a$$b\nobject `end`");
    order("--format", "mermaid");
    assertThat(out).contains("n0[\"a#36;#8203;#36;b\"]", "n1[\"end\"]");
  }

  @Test
  void aNameMayMeanTheCompanionNothingOrSeveral() throws Exception {
    folder.write("Post.scala", EARLY);
    folder.write("Farm.scala", "package farm\nclass Parcel");
    assertThat(order("--class", "Crate$")).isEqualTo(ExitStatus.CLEAN);
    assertThat(out).startsWith("object post.Crate");
    assertThat(order("--class", "rate")).isEqualTo(ExitStatus.TROUBLE);
    assertThat(err).contains("no class, trait or object named 'rate'");
    assertThat(order("--class", "Parcel")).isEqualTo(ExitStatus.TROUBLE);
    assertThat(err).contains("give one of farm.Parcel, post.Parcel");
  }

  private ExitStatus order(String... options) throws InterruptedException {
    StringWriter results = new StringWriter();
    StringWriter messages = new StringWriter();
    ExitStatus status =
        Main.run(
            new Console(results, new PrintWriter(messages), false, false),
            Stream.concat(Stream.of("order", root.toString()), Stream.of(options))
                .toArray(String[]::new));
    out = results.toString().replace(root + "/", "");
    err = messages.toString().replace(root + "/", "");
    return status;
  }

  private String json(String key) {
    return JsonParser.parseString(out).getAsJsonObject().get(key).toString().replace('"', '\'');
  }
}
