package safeinit.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SourceFileTest {
  @TempDir Path folder;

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
  void readsTheEncodingsThatPeopleSave(String charset, boolean mark) throws IOException {
    String text = "val größe = \"5 €\"\r\n";
    assertThat(read(((mark ? "\uFEFF" : "") + text).getBytes(charset)).text()).isEqualTo(text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "a", "val unknown = \"\uFFFD é\"", "val nul = '\0'"})
  void oddTextIsStillText(String text) throws IOException {
    SourceFile file = read(text.getBytes(UTF_8));
    assertThat(file.text()).isEqualTo(text);
    assertThat(file.refusal()).isEmpty();
  }

  @Test
  void refusesBinaryData() throws IOException {
    byte[] noise = new byte[1000];
    new Random(1).nextBytes(noise);
    assertThat(read(noise).refusal()).get().asString().contains("binary");
    assertThat(read(new byte[1000]).refusal()).get().asString().contains("binary");
  }

  @Test
  void refusesOnlyFilesOverTheLimit() throws IOException {
    assertThat(read(" ".repeat(SourceFile.MAX_BYTES).getBytes(UTF_8)).refusal()).isEmpty();
    Path huge = folder.resolve("Huge.scala");
    try (RandomAccessFile sparse = new RandomAccessFile(huge.toFile(), "rw")) {
      sparse.setLength(SourceFile.MAX_BYTES + 1);
    }
    assertThat(SourceFile.read("Huge.scala", huge).refusal()).get().asString().contains("10 MB");
  }

  private SourceFile read(byte[] bytes) throws IOException {
    return SourceFile.read("A.scala", Files.write(folder.resolve("A.scala"), bytes));
  }
}
