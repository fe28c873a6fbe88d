package safeinit.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DocumentUriTest {
  @ParameterizedTest
  @CsvSource({
    "file:///C:/src/A.scala,            /c:/src/A.scala",
    "file:///c%3A/src/A.scala,          /c:/src/A.scala",
    "file:/src/A.scala,                 /src/A.scala",
    "FILE://localhost/src/A.scala,      /src/A.scala",
    "file:///src//x/.././A.scala,       /src/A.scala",
    "file:///src/,                      /src",
    "file:///a%20b/caf%c3%A9.scala,     /a b/café.scala",
    "file:///a b/[c++]/100%.scala,      /a b/[c++]/100%.scala",
    "file://Host/share/A.scala,         //host/share/A.scala",
    "untitled:Untitled-1,               untitled:Untitled-1"
  })
  void spellingsShareAKey(String spelling, String key) {
    assertThat(DocumentUri.of(spelling)).isEqualTo(new DocumentUri(spelling, key));
  }

  @Test
  void onlyALocalFileHasAPlaceOnDisk() {
    assertThat(DocumentUri.of("file:///a b/c+%23%C3%A9.scala").file().orElseThrow().toUri())
        .hasToString("file:///a%20b/c+%23%C3%A9.scala");
    assertThat(DocumentUri.of("untitled:/src/A.scala").file()).isEmpty();
    assertThat(DocumentUri.of("file:///nul%00.scala").file()).isEmpty();
  }

  @Test
  void aFolderDoesNotContainItsLongerNamesake() {
    DocumentUri folder = DocumentUri.of("file:///src");
    assertThat(folder.contains(DocumentUri.of("file:///src/A.scala"))).isTrue();
    assertThat(folder.contains(DocumentUri.of("file:///src2/A.scala"))).isFalse();
  }
}
