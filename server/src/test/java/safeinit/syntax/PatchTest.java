package safeinit.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import safeinit.fixtures.Fixture;
import safeinit.source.SourceFile;

/**
 * Reading a part of a file again gives the tree that reading all of it does. {@code -Dfuzz.rounds},
 * {@code -Dfuzz.seed} and {@code -Dfuzz.sources} make a longer or another run.
 */
class PatchTest {
  private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 2_000);
  private static final int EDITS = 6;
  private static final List<String> HAZARDS =
      List.of(
          ("(¦)¦{¦}¦[¦]¦\"¦\"\"\"¦s\"${¦/*¦*/¦//¦<a>¦.¦,¦;¦:¦:\n¦=¦ => ¦_¦@¦\n¦\n\n¦\r¦\t¦  ¦ + ¦if "
                  + "¦ then ¦ else ¦case ¦ match¦private¦inline¦end f\n¦package p\n¦given ¦extends "
                  + "¦lazy val z = new Z {}¦@nowarn ¦// safeinit: ignore cold-use\n¦\n    def g = 1")
              .split("¦", -1));
  private static final String SHOP =
      """
      package shop

      @nowarn object Shop {
        class Till {
          val drawer = 1
          def open() = HERE
          def close() = new Key {}
          lazy val total = sum(
            sum(1,
              2
          ))
        }
        // safeinit: ignore cold-use
        val till = new Till
      }
      """;

  private final Random random = new Random(Long.getLong("fuzz.seed", 1));

  @ParameterizedTest
  @ValueSource(
      strings = {
        "drawer + 1",
        "",
        "drawer.(",
        "f(g[",
        "1\n    val added = new Key {}",
        "1 // }",
        "f(\"text",
        "s\"text $drawer"
      })
  void anEditInAMemberIsPatchedAndSoIsItsUndoing(String typed) {
    SourceFile original = file(SHOP);
    SourceFile edited = file(SHOP.replace("HERE", typed));
    Parsed patched = Parser.read(original).patchedFor(edited).orElseThrow();
    assertThat(patched.tree()).isEqualTo(Parser.parse(edited));
    assertThat(patched.patchedFor(original).map(Parsed::tree)).contains(Parser.parse(original));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"/* 1", "\"\"\"", "\"\"\"\"", "{ 1", "1 }", "1)", "(if true then 1 else 2)"})
  void anEditThatCanChangeHowTheRestIsReadIsNot(String typed) {
    assertThat(Parser.read(file(SHOP)).patchedFor(file(SHOP.replace("HERE", typed)))).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"val drawer = 1", "val till = new Till"})
  void anErrorElsewhereIsKept(String statement) {
    String text =
        SHOP.replace(
            statement,
            "val broken = f(1,\n  val spare = 0\n  "
                    .replace("\n", statement.contains("drawer") ? "\n  " : "\n")
                + statement);
    SourceFile edited = file(text.replace("HERE", "drawer.("));
    Parsed patched = Parser.read(file(text)).patchedFor(edited).orElseThrow();
    assertThat(patched.tree()).isEqualTo(Parser.parse(edited));
  }

  @Test
  void anEditBetweenImportsIsPatched() {
    String text = "package p\nimport a.B\nimport c._\nclass D\n";
    SourceFile edited = file(text.replace("import c", "import e.F\nimport c"));
    assertThat(Parser.read(file(text)).patchedFor(edited).map(Parsed::tree))
        .contains(Parser.parse(edited));
  }

  @Test
  void aStrayCaseMayHideAnother() {
    String text = "object W {\n  val a = 1\n  case x =>\n  class C\n  case y =>\n}\n";
    SourceFile edited = file(text.replace("case x =>", ""));
    assertThat(Parser.read(file(text)).after(edited).tree().errors()).hasSize(1);
  }

  @Test
  void everyPatchedTreeEqualsAFreshOne() throws IOException {
    List<String> texts = texts();
    int patches = 0;
    for (int round = 0; round < ROUNDS; round++) {
      String original = texts.get(random.nextInt(texts.size()));
      Parsed parsed = Parser.read(file(original));
      int place = random.nextInt(original.length() + 1);
      for (int edit = 0; edit < EDITS; edit++) {
        String before = parsed.tree().file().text();
        SourceFile edited = file(random.nextInt(4) == 0 ? original : mutate(before, place));
        Optional<Parsed> patched = parsed.patchedFor(edited);
        Parsed fresh = Parser.read(edited);
        parsed = patched.orElse(fresh);
        patches += patched.isPresent() ? 1 : 0;
        boolean same =
            parsed.tree().equals(fresh.tree())
                && parsed.layout().scala3From() == fresh.layout().scala3From()
                && parsed.layout().entangled() == fresh.layout().entangled();
        assertThat(same).as(() -> "from:\n" + before + "\nto:\n" + edited.text()).isTrue();
      }
    }
    assertThat(patches).isGreaterThan(ROUNDS / 4);
  }

  private String mutate(String text, int place) {
    int start = Math.max(0, Math.min(text.length(), place + random.nextInt(60) - 30));
    int end = Math.min(text.length(), start + random.nextInt(2) * random.nextInt(12));
    int donor = random.nextInt(text.length() + 1);
    String typed =
        switch (random.nextInt(4)) {
          case 0 -> "";
          case 1 -> text.substring(donor, Math.min(text.length(), donor + random.nextInt(30)));
          default -> HAZARDS.get(random.nextInt(HAZARDS.size()));
        };
    return text.substring(0, start) + typed + text.substring(end);
  }

  private static List<String> texts() throws IOException {
    String folder = System.getProperty("fuzz.sources");
    List<SourceFile> files =
        folder != null
            ? Fixture.sources(Path.of(folder), Path.of(folder))
            : Fixture.under("findings").stream().flatMap(it -> it.files().stream()).toList();
    return files.stream().map(SourceFile::text).toList();
  }

  private static SourceFile file(String text) {
    return new SourceFile("Shop.scala", text);
  }
}
