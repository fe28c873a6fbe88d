package safeinit.cli.report;

import static org.assertj.core.api.Assertions.assertThat;
import static safeinit.fixtures.Findings.at;
import static safeinit.fixtures.Findings.finding;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.StringWriter;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import safeinit.finding.Finding;
import safeinit.finding.Finding.Note;
import safeinit.finding.Rule;
import safeinit.finding.Severity;
import safeinit.source.Location;
import safeinit.source.SourceFile;

class FormatTest {
  private static final Format.Options PLAIN = new Format.Options(false, false);
  private static final SourceFile BOX =
      new SourceFile("a b/Box.scala", "class Box:\n  val twice = size * 2\n  val size = 3\n");
  private static final Finding READ =
      new Finding(
          Rule.UNINITIALIZED_READ,
          Severity.WARNING,
          "`size` is still 0.",
          "Move it up.",
          at(BOX, "size"),
          List.of(new Note(at(BOX, "Box"), "constructing Box")),
          List.of(new Note(at(BOX, "size = 3"), "assigned here")));

  @Test
  void textGivesPlaceTraceAndAdvice() throws IOException {
    assertThat(render(Format.TEXT, PLAIN, READ))
        .isEqualTo(
            """
            warning[uninitialized-read]: `size` is still 0.
             --> a b/Box.scala:2:15
              |
            2 | val twice = size * 2
              |             ^^^^
              = trace:
                1. constructing Box (a b/Box.scala:1:7)
                   1 | class Box:
                     |       ---
              = note: assigned here (a b/Box.scala:3:7)
                   3 | val size = 3
                     |     --------
              = help: Move it up.

            Checked 1 file (3 lines): 1 warning.
            """);
  }

  @Test
  void textHidesNotesButNeverUncheckedCode() throws IOException {
    Finding[] notes = {
      finding(Rule.COLD_USE, "Used.", at(BOX, "twice")),
      finding(Rule.SYNTAX, "Unread.", at(BOX, "3"))
    };
    assertThat(render(Format.TEXT, PLAIN, notes))
        .contains("note[syntax]: Unread.")
        .doesNotContain("Used.")
        .endsWith(
            "no warnings, 1 note. Code in 1 place was not checked. Add --notes to see 1 hidden note.\n");
    assertThat(render(Format.TEXT, new Format.Options(true, false), notes))
        .contains("Used.")
        .doesNotContain("hidden");
  }

  @Test
  void textShowsBothEndsOfALongTrace() throws IOException {
    Location[] steps = Collections.nCopies(100, at(BOX, "Box")).toArray(Location[]::new);
    assertThat(render(Format.TEXT, PLAIN, finding(Rule.INIT_CYCLE, "Long.", steps[0], steps)))
        .containsSubsequence(" 12. step", "76 more steps", " 89. step", " 100. step")
        .doesNotContain(" 13. step");
  }

  @Test
  void colourChangesNoText() throws IOException {
    String coloured = render(Format.TEXT, new Format.Options(false, true), READ);
    assertThat(coloured).contains("\u001b[");
    assertThat(coloured.replaceAll("\u001b\\[[\\d;]*m", ""))
        .isEqualTo(render(Format.TEXT, PLAIN, READ));
  }

  @Test
  void jsonCountsFromOneWithExclusiveEnds() throws IOException {
    assertThat(JsonParser.parseString(render(Format.JSON, PLAIN, READ)))
        .isEqualTo(
            JsonParser.parseString(
                """
                {"version": 1, "files": 1, "lines": 3, "findings": [{
                  "rule": "uninitialized-read", "severity": "warning",
                  "message": "`size` is still 0. Move it up.",
                  "location": {"file": "a b/Box.scala", "line": 2, "column": 15, "endLine": 2, "endColumn": 19},
                  "trace": [{"file": "a b/Box.scala", "line": 1, "column": 7, "endLine": 1, "endColumn": 10,
                    "note": "constructing Box"}],
                  "related": [{"file": "a b/Box.scala", "line": 3, "column": 7, "endLine": 3, "endColumn": 15,
                    "note": "assigned here"}]}]}
                """));
  }

  @Test
  void sarifHoldsTheTraceAsACodeFlow() throws IOException {
    JsonObject flow = first(first(sarifResults(READ).get(0), "codeFlows"), "threadFlows");
    assertThat(first(flow, "locations").get("location"))
        .isEqualTo(
            JsonParser.parseString(
                """
                {"message": {"text": "constructing Box"}, "physicalLocation": {
                  "artifactLocation": {"uri": "a%20b/Box.scala"},
                  "region": {"startLine": 1, "startColumn": 7, "endLine": 1, "endColumn": 10}}}
                """));
  }

  @Test
  void sarifFingerprintsSurviveMovesAndTellTwinsApart() throws IOException {
    SourceFile moved = new SourceFile("./a b/Box.scala", "\n\n" + BOX.text().replace("  ", "\t"));
    Finding again = finding(Rule.UNINITIALIZED_READ, "Reworded.", at(moved, "size"));
    List<JsonElement> twins = fingerprints(READ, READ);
    assertThat(twins).doesNotHaveDuplicates();
    assertThat(fingerprints(again, again)).isEqualTo(twins);
  }

  @Test
  void sourceTextCannotSpeakTheFormatsLanguage() throws IOException {
    SourceFile odd = new SourceFile("a,b.scala", "x");
    Finding finding =
        finding(Rule.INIT_CYCLE, "[a](1) {0} 5%\n::error::", at(odd, "x"), at(odd, "x"));
    assertThat(render(Format.GITHUB, PLAIN, finding))
        .startsWith(
            "::warning file=a%2Cb.scala,line=1,endLine=1,col=1,endColumn=2,title=safeinit init-cycle"
                + "::[a](1) {0} 5%25%0A::error::%0A1. step (a,b.scala:1:1)\nChecked");
    assertThat(sarifResults(finding).get(0).getAsJsonObject("message").get("text").getAsString())
        .startsWith("\\[a\\](1) {{0}} 5%");
  }

  private static List<JsonElement> fingerprints(Finding... findings) throws IOException {
    return sarifResults(findings).stream()
        .map(result -> result.get("partialFingerprints"))
        .toList();
  }

  private static List<JsonObject> sarifResults(Finding... findings) throws IOException {
    JsonObject log =
        JsonParser.parseString(render(Format.SARIF, PLAIN, findings)).getAsJsonObject();
    return first(log, "runs").getAsJsonArray("results").asList().stream()
        .map(JsonElement::getAsJsonObject)
        .toList();
  }

  private static JsonObject first(JsonObject owner, String list) {
    return owner.getAsJsonArray(list).get(0).getAsJsonObject();
  }

  private static String render(Format format, Format.Options options, Finding... findings)
      throws IOException {
    StringWriter out = new StringWriter();
    format.write(new Report(1, 3, List.of(findings), 0), options, out);
    return out.toString();
  }
}
