package safeinit.cli.report;

import static org.assertj.core.api.Assertions.assertThat;
import static safeinit.fixtures.Findings.at;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import safeinit.source.SourceFile;

class ExcerptTest {
  @ParameterizedTest
  @CsvSource({"'\t a ', 2", "'a\t', 5", "'変数 ', 5", "'😀 ', 3", "'e\u0301 ', 2", "'𝒳 ', 2"})
  void theCaretStandsUnderThePlace(String before, int cells) {
    Excerpt excerpt = excerpt(before + "値x = 1", "値x");
    assertThat(excerpt.indent()).isEqualTo(cells);
    assertThat(excerpt.width()).isEqualTo(3);
  }

  @Test
  void aPlaceOverSeveralLinesIsMarkedToItsFirstLinesEnd() {
    assertThat(excerpt("\r\nf(a,  \r\n  b)", "(a,  \r\n  b)"))
        .isEqualTo(new Excerpt(2, "f(a,", 1, 3));
  }

  @Test
  void aHugeLineIsCutAroundThePlace() {
    Excerpt excerpt = excerpt("a".repeat(5000) + "X" + "b".repeat(5000), "X");
    assertThat(excerpt.text()).hasSizeLessThan(250).startsWith("...a").endsWith("b...");
    assertThat(excerpt.text().charAt(excerpt.indent())).isEqualTo('X');
  }

  @Test
  void sourceTextCannotSteerTheTerminal() {
    assertThat(excerpt("\"\u001b[2J\" + x", "x").text()).isEqualTo("\"\uFFFD[2J\" + x");
  }

  private static Excerpt excerpt(String text, String place) {
    return Excerpt.of(at(new SourceFile("A.scala", text), place));
  }
}
