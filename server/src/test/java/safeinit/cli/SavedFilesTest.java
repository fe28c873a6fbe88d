package safeinit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** However a file was saved, its finding is at the same line and column. */
class SavedFilesTest {
  private static final String WESTERN =
      """
      #!/usr/bin/env scala
      class Maß:
      \t// “Größe” in €
      \tval `the sum` = "café" + größe
      \tval größe = "1".trim
      """;

  /** An emoji is two columns wide, and so is the letter 𝑥. */
  private static final String WORLDWIDE =
      """
      class 箱:
      \t/* שלום 😀 */ val 𝑥 = s"😀${`имя файла`}"
      \tval `имя файла` = "1".trim
      """;

  @TempDir Path root;

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "UTF-16LE, false",
    "UTF-16LE, true",
    "UTF-16BE, false",
    "UTF-16BE, true",
    "windows-1252, false"
  })
  void everyEncodingAndLineEnding(Charset charset, boolean marked) throws Exception {
    String mark = marked ? "\uFEFF" : "";
    for (String ending : List.of("\n", "\r\n", "\r")) {
      assertThat(check("a script.sc", (mark + WESTERN.replace("\n", ending)).getBytes(charset)))
          .singleElement()
          .asString()
          .startsWith("4:27-32 `größe` is still null");
      if (charset.newEncoder().canEncode(WORLDWIDE)) {
        assertThat(check("Box.scala", (mark + WORLDWIDE.replace("\n", ending)).getBytes(charset)))
            .singleElement()
            .asString()
            .startsWith("2:31-42 `имя файла` is still null");
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"Empty.scala", "Empty.sc", "Empty.sinit"})
  void anEmptyFileIsClean(String name) throws Exception {
    assertThat(check(name, new byte[0])).isEmpty();
    assertThat(check(name, new byte[] {(byte) 0xFF, (byte) 0xFE})).isEmpty();
  }

  /** Each finding's place and message. */
  private List<String> check(String name, byte[] content) throws Exception {
    Path file = Files.write(root.resolve(name), content);
    StringWriter out = new StringWriter();
    Console console = new Console(out, new PrintWriter(out), false, false);
    Main.run(console, "check", "--format", "json", file.toString());
    JsonObject report = JsonParser.parseString(out.toString()).getAsJsonObject();
    return report.getAsJsonArray("findings").asList().stream()
        .map(finding -> describe(finding.getAsJsonObject()))
        .toList();
  }

  private static String describe(JsonObject finding) {
    JsonObject at = finding.getAsJsonObject("location");
    return "%s:%s-%s %s"
        .formatted(
            at.get("line"),
            at.get("column"),
            at.get("endColumn"),
            finding.get("message").getAsString());
  }
}
