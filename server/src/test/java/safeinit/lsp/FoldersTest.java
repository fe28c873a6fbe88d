package safeinit.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static safeinit.lsp.FakeEditor.PUBLISH;
import static safeinit.lsp.FakeEditor.folders;
import static safeinit.lsp.FakeEditor.text;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class FoldersTest extends ServerFixture {
  @Test
  void theFirstPassHasOneProgressThatEndsAfterItsFindings() throws IOException {
    String file = write("A.scala", faulty("A"));
    write("B.scala", "class B");
    editor.start(uri(""));
    editor.await(message -> text(message, "params.value.kind").equals("end"));
    assertThat(editor.shown()).isEqualTo(Map.of(file, "W"));

    editor.open(file, "class A");
    editor.awaitAnswer(file);
    editor.awaitReady();
    assertThat(editor.all("window/workDoneProgress/create")).hasSize(1);
    assertThat(editor.all("$/progress"))
        .map(params -> text(params, "value.kind"))
        .containsExactly("begin", "report", "report", "end");
  }

  @Test
  void theStatusCountsFilesAndWarnings() throws IOException {
    write("A.scala", faulty("A") + faulty("B"));
    editor.start(uri(""));
    assertThat(text(editor.await("safeinit/status"), "state")).isEqualTo("checking");
    assertThat(editor.awaitReady())
        .isEqualTo(FakeEditor.json("{state: ready, files: 1, warnings: 2, unchecked: 0}"));
  }

  @Test
  void aFileOpenedDuringTheFirstPassGoesBeforeTheRest() throws IOException {
    writeMany(500);
    String last = write("Z.scala", faulty("Z"));
    editor.start(uri(""));
    // The pass cannot end while this test reads nothing.
    editor.await(PUBLISH);
    editor.open(last, faulty("Z"));
    editor.wire.awaitHandled();
    editor.awaitAnswer(last);
    assertThat(editor.shown()).containsKey(last).hasSizeLessThan(250);
    editor.awaitReady();
    assertThat(editor.shown()).hasSize(501);
  }

  @Test
  void followsAFileThatIsMadeChangedRenamedAndDeleted() throws IOException {
    start();
    String file = write("A.scala", faulty("A"));
    watched(CREATED, file);
    editor.awaitShown(Map.of(file, "W"));

    write("A.scala", faulty("A") + faulty("B"));
    watched(CHANGED, file);
    editor.awaitShown(Map.of(file, "WW"));

    Files.move(root.resolve("A.scala"), root.resolve("B.scala"));
    watched(DELETED, file);
    watched(CREATED, uri("B.scala"));
    editor.awaitShown(Map.of(uri("B.scala"), "WW"));

    Files.delete(root.resolve("B.scala"));
    watched(DELETED, uri("B.scala"));
    editor.awaitShown(Map.of());
  }

  @Test
  void followsAFolderThatMovesWithOneEvent() throws IOException {
    write("work/old/deep/A.scala", faulty("A"));
    editor.start(uri("work"));
    editor.awaitReady();
    Files.move(root.resolve("work/old"), root.resolve("away"));
    watched(DELETED, uri("work/old"));
    editor.awaitShown(Map.of());

    Files.move(root.resolve("away"), root.resolve("work/new"));
    watched(CREATED, uri("work/new"));
    editor.awaitShown(Map.of(uri("work/new/deep/A.scala"), "W"));
  }

  /** The names are made from URIs, so that this also runs in a locale that cannot spell them. */
  @Test
  void namesMayHaveAccentsAndSigns() throws IOException {
    String folder = uri("") + "/caf%C3%A9%20%231";
    String first = folder + "/%C3%A9%2B.scala";
    String second = folder + "/%C3%A8%25.scala";
    Files.createDirectory(Path.of(URI.create(folder)));
    Files.writeString(Path.of(URI.create(first)), faulty("A"));
    editor.start(folder);
    editor.awaitShown(Map.of(first, "W"));
    Files.writeString(Path.of(URI.create(second)), faulty("B"));
    watched(CREATED, second);
    editor.awaitShown(Map.of(first, "W", second, "W"));
  }

  @Test
  void followsABranchSwitch() throws IOException {
    String[] uris = writeMany(1000);
    start();
    Map<String, String> expected = new HashMap<>();
    for (int i = 0; i < uris.length; i++) {
      String name = "F" + i + ".scala";
      switch (i % 3) {
        case 0 -> write(name, "class Mended" + i);
        case 1 -> expected.put(write(name, faulty("F" + i) + faulty("G" + i)), "WW");
        default -> Files.delete(root.resolve(name));
      }
    }
    watched(CHANGED, uris);
    editor.awaitReady();
    assertThat(editor.shown()).isEqualTo(expected);
  }

  @Test
  void anOpenDocumentWinsOverTheDisk() throws IOException {
    String file = write("A.scala", "class A");
    start();
    editor.open(file, faulty("A"));
    editor.awaitAnswer(file);
    editor.awaitReady();
    Files.delete(root.resolve("A.scala"));
    watched(DELETED, file);
    editor.awaitReady();
    assertThat(editor.shown()).isEqualTo(Map.of(file, "W"));
    editor.close(file);
    editor.awaitShown(Map.of());
  }

  @Test
  void whatGitIgnoresIsCheckedOnlyWhileOpen() throws IOException {
    String file = write("made/A.scala", faulty("A"));
    start();
    watched(CREATED, write(".gitignore", "made/\n"));
    editor.awaitShown(Map.of());
    editor.open(file, faulty("A"));
    assertThat(editor.awaitAnswer(file)).hasSize(1);
    editor.close(file);
    editor.awaitShown(Map.of());
  }

  @Test
  void foldersAreOneProgramAndMayComeAndGo() throws IOException {
    write("base/Parcel.scala", PARENT);
    String heir = write("app/Crate.scala", HEIR);
    String other = write("other/A.scala", faulty("A"));
    editor.start(uri("base"), uri("app"));
    editor.awaitShown(Map.of(heir, "W"));

    Object event = Map.of("added", folders(uri("other")), "removed", folders(uri("base")));
    editor.notify("workspace/didChangeWorkspaceFolders", Map.of("event", event));
    editor.awaitShown(Map.of(other, "W"));
  }

  @Test
  void aFolderInsideAnotherIsCheckedOnce() throws IOException {
    write("inner/A.scala", faulty("A"));
    editor.start(uri(""), uri("inner") + "/");
    assertThat(text(editor.awaitReady(), "files")).isEqualTo("1");
    assertThat(editor.all(PUBLISH)).hasSize(1);
  }

  @Test
  void withNoFolderTheOpenDocumentsAreTheProgram() {
    editor.start();
    editor.open(uri("Crate.scala"), HEIR);
    assertThat(editor.awaitAnswer(uri("Crate.scala"))).isEmpty();
    editor.open(uri("Parcel.scala"), PARENT);
    editor.awaitShown(Map.of(uri("Crate.scala"), "W"));
  }

  @Test
  void aFolderThatCannotBeReadIsShownAndTheRestIsChecked() throws IOException {
    String file = write("here/A.scala", faulty("A"));
    editor.start(uri("missing"), uri("here"), "remote://elsewhere/src");
    assertThat(text(editor.awaitReady(), "unchecked")).isEqualTo("1");
    assertThat(editor.shown()).isEqualTo(Map.of(file, "W"));
    assertThat(editor.all("window/showMessage"))
        .map(params -> text(params, "message"))
        .isEqualTo(List.of("safeinit: " + root.resolve("missing") + ": no such file or folder"));
  }

  private String[] writeMany(int count) throws IOException {
    String[] uris = new String[count];
    for (int i = 0; i < count; i++) {
      uris[i] = write("F" + i + ".scala", faulty("F" + i));
    }
    return uris;
  }
}
