package safeinit.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import safeinit.finding.Finding;
import safeinit.finding.Rule;
import safeinit.source.SourceFile;
import safeinit.workspace.Analysis;
import safeinit.workspace.Settings;
import safeinit.workspace.Snapshot;

class ProjectEntriesTest {
  private static final SourceFile FILE =
      new SourceFile(
          "A.scala", "class A { val early = acme.Retry.twice(late); val late = new Object }");

  @AfterEach
  void forgetTheLines() {
    Library.use(ProjectEntries.NONE);
  }

  @Test
  void otherLinesGiveOtherFindingsForTheSameFiles() {
    Analysis analysis = new Analysis(() -> false);
    analysis.moveTo(snapshot());
    assertThat(rules(analysis)).containsExactly(Rule.UNINITIALIZED_READ);
    analysis.moveTo(snapshot("family Retries = Retry Backoff", "Retries : twice : byname later"));
    assertThat(rules(analysis)).isEmpty();
    analysis.moveTo(snapshot());
    assertThat(rules(analysis)).containsExactly(Rule.UNINITIALIZED_READ);
  }

  @Test
  void twoAnalysesOnOneThreadKeepTheirOwnLines() {
    Analysis with = new Analysis(() -> false);
    Analysis without = new Analysis(() -> false);
    with.moveTo(snapshot("Retry : twice : byname later"));
    without.moveTo(snapshot());
    assertThat(rules(with)).isEmpty();
    assertThat(rules(without)).containsExactly(Rule.UNINITIALIZED_READ);
  }

  @Test
  void aProjectsLineWinsButMakesNoClassStandard() {
    Library.use(entries("List Retry : map : later"));
    assertThat(Library.behaviour("List", "map")).matches(it -> it.is(Behaviour.Trait.LATER));
    assertThat(Library.listed("acme.Retry")).isEqualTo("Retry");
    assertThat(Library.isStandard("Retry")).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "Codecs : make : derives=Codec as=Codec, 2",
    "Codecs : make : recursive derives=Codec as=Codec, 1",
    "Codecs : make : lazy-in-scala3 derives=Codec as=Codec, 0",
    "macro acme.Codecs : make : fields takes=acme.Codec, 2",
    "macro acme.Codecs : make : fields recursive takes=acme.Codec, 1",
    "macro acme.Codecs : make : scala2 fields takes=acme.Codec, 0",
    "macro other.Codecs : make : fields takes=acme.Codec, 0"
  })
  void aProjectDescribesItsOwnDerivation(String line, int earlyReads) {
    String program =
        """
        import acme.{Codec, Codecs}
        case class Part(size: Int)
        case class Whole(part: Part, next: Option[Whole])
        object Formats:
          implicit val whole: Codec[Whole] = Codecs.make[Whole]
          implicit val part: Codec[Part] = Codecs.make[Part]
        """;
    Analysis analysis = new Analysis(() -> false);
    analysis.moveTo(
        new Snapshot(
            Map.of(FILE.path(), new SourceFile(FILE.path(), program)),
            Settings.DEFAULT.withLibraryEntries(entries(line))));
    assertThat(rules(analysis)).hasSize(earlyReads).allMatch(Rule.UNINITIALIZED_READ::equals);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "macro acme.Codecs make | OWNERS : METHODS : WORDS",
        "macro acme.Codecs : make : eager | unknown word",
        "macro acme.Codecs : make : gives=self | unknown setting",
        "macro acme.Codecs : make : takes=Codec | takes= needs",
        "macro acme.Codecs : make : scala2 scala3 | exclude each other",
        "macro acme.Codecs : make : joins=join | forces="
      })
  void aMistakeInAMacroLineIsExplained(String line, String hint) {
    assertThatThrownBy(() -> entries(line)).hasMessageContaining(hint);
  }

  private static List<Rule> rules(Analysis analysis) {
    return analysis.findingsIn(FILE.path()).stream().map(Finding::rule).toList();
  }

  private static Snapshot snapshot(String... lines) {
    return new Snapshot(
        Map.of(FILE.path(), FILE), Settings.DEFAULT.withLibraryEntries(entries(lines)));
  }

  private static ProjectEntries entries(String... lines) {
    ProjectEntries.Builder builder = new ProjectEntries.Builder();
    List.of(lines).forEach(builder::add);
    return builder.build();
  }
}
