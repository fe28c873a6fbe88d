package safeinit.ide.hover;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import safeinit.fixtures.Fixture;
import safeinit.fixtures.FreshCheck;
import safeinit.fixtures.Marker;
import safeinit.source.Location;
import safeinit.source.SourceFile;
import safeinit.source.Span;
import safeinit.workspace.Analysis;
import safeinit.workspace.Settings;

/** Runs every fixture under test-fixtures/hover. */
class HoverTest {
  private static final Pattern CLAIM =
      Pattern.compile("(?<word>\\S+?)(?:#(?<nth>\\d))? (?:none|(?<texts>\".*\"))");
  private static final Pattern TEXT = Pattern.compile("(not )?\"([^\"]*)\"");

  @TestFactory
  Stream<DynamicTest> hoversAndHintsAreAsMarked() throws IOException {
    return Fixture.under("hover").stream()
        .map(fixture -> dynamicTest(fixture.name(), () -> check(fixture)));
  }

  private static void check(Fixture fixture) {
    SoftAssertions softly = new SoftAssertions();
    List<Marker> markers = fixture.markers("hover", "hint");
    assertThat(markers).isNotEmpty();
    for (Marker marker : markers) {
      if (marker.kind().equals("hover")) {
        Settings settings = Settings.DEFAULT.withStrict(marker.qualifier().equals("strict"));
        FreshCheck.ask(fixture.files(), settings, analysis -> checkHover(marker, analysis, softly));
      }
    }
    softly
        .assertThat(
            FreshCheck.<List<String>>ask(fixture.files(), Settings.DEFAULT, HoverTest::hints))
        .containsExactlyInAnyOrderElementsOf(
            markers.stream()
                .filter(marker -> marker.kind().equals("hint"))
                .map(marker -> marker.place() + " " + marker.argument())
                .toList());
    softly.assertAll();
  }

  private static SoftAssertions checkHover(
      Marker marker, Analysis analysis, SoftAssertions softly) {
    Matcher claim = CLAIM.matcher(marker.argument());
    if (!claim.matches()) {
      throw marker.malformed("a hover marker is WORD \"text\" or WORD none");
    }
    int offset = offsetOf(claim, marker, analysis.snapshot().files().get(marker.path()));
    String shown = Hover.at(analysis, marker.path(), offset).map(HoverTest::textOf).orElse("");
    String about = marker.place() + " " + claim.group("word");
    if (claim.group("texts") == null) {
      softly.assertThat(shown).as(about).isEmpty();
      return softly;
    }
    for (Matcher text = TEXT.matcher(claim.group("texts")); text.find(); ) {
      if (text.group(1) == null) {
        softly.assertThat(shown).as(about).contains(text.group(2));
      } else {
        softly.assertThat(shown).as(about).doesNotContain(text.group(2));
      }
    }
    return softly;
  }

  private static int offsetOf(Matcher claim, Marker marker, SourceFile file) {
    Span line = file.lines().spanOf(marker.line() - 1);
    return Pattern.compile("(?<!\\w)" + Pattern.quote(claim.group("word")) + "(?!\\w)")
        .matcher(file.text())
        .region(line.start(), line.end())
        .results()
        .skip(claim.group("nth") == null ? 0 : Integer.parseInt(claim.group("nth")) - 1)
        .findFirst()
        .orElseThrow(() -> marker.malformed("the word is not on this line"))
        .start();
  }

  private static String textOf(Hover hover) {
    return hover.sections().stream()
        .flatMap(List::stream)
        .map(line -> line.term().isEmpty() ? line.text() : line.term() + ": " + line.text())
        .collect(Collectors.joining(" "));
  }

  private static List<String> hints(Analysis analysis) {
    List<String> hints = new ArrayList<>();
    for (SourceFile file : analysis.snapshot().files().values()) {
      for (Hint hint : Hint.in(analysis, file.path(), new Span(0, file.text().length()))) {
        hints.add(Marker.placeOf(new Location(file, hint.name())) + " " + hint.term());
      }
    }
    return hints;
  }
}
