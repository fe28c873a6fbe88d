package safeinit.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import safeinit.fixtures.Folder;
import safeinit.source.SourceFile;

class SourcesJarTest {
  private final Folder folder;
  private final List<FileProblem> problems = new ArrayList<>();

  SourcesJarTest(@TempDir Path root) {
    folder = new Folder(root);
  }

  @Test
  void theScalaFilesAreNamedAfterTheJar() throws IOException {
    Path jar = folder.jar("a.jar", "p/B.scala", "class B", "p/A.java", "", "A.scala", "class A");
    assertThat(SourcesJar.read(jar, problems::add))
        .map(file -> file.path() + " " + file.text())
        .containsExactly(jar + "!/A.scala class A", jar + "!/p/B.scala class B");
    assertThat(problems).isEmpty();
  }

  @Test
  void whatIsNoSourcesJarIsRefused() throws IOException {
    assertRefused(folder.root().resolve("gone.jar"), "no such file");
    assertRefused(folder.root(), "must be a sources jar");
    assertRefused(folder.write("text.jar", "class A"), "not a usable jar");
    assertRefused(folder.jar("classes.jar", "A.class", ""), "-sources.jar");
  }

  @Test
  void aJavaLibraryIsOnlyRemarkedOn() throws IOException {
    assertThat(SourcesJar.read(folder.jar("a.jar", "A.java", ""), problems::add)).isEmpty();
    assertThat(problems).map(FileProblem::losesCode).containsExactly(false);
  }

  @Test
  void aDamagedEntryIsNoticed() throws IOException {
    Path jar = folder.jar("a.jar", "A.scala", "class A");
    byte[] bytes = Files.readAllBytes(jar);
    int firstDataByte = 30 + "A.scala".length();
    bytes[firstDataByte + 2] ^= 1;
    assertRefused(Files.write(jar, bytes), "not a usable jar");
  }

  @Test
  void aStrangeNameIsRefused() throws IOException {
    assertRefused(folder.jar("a.jar", "A.scala", "", "p/../../B.scala", ""), "points outside");
    assertRefused(folder.jar("b.jar", "..\\B.scala", ""), "points outside");
    assertRefused(folder.jar("c.jar", "A\n.scala", ""), "control character");
  }

  @Test
  void aJarThatUnpacksToTooMuchIsRefused() throws IOException {
    String largest = " ".repeat(SourceFile.MAX_BYTES);
    assertRefused(folder.jar("one.jar", "A.scala", largest + " "), "more than 10 MB");
    String[] entries =
        IntStream.rangeClosed(0, 20)
            .boxed()
            .flatMap(i -> Stream.of(i + ".scala", largest))
            .toArray(String[]::new);
    assertRefused(folder.jar("many.jar", entries), "more than 200 MB");
  }

  private void assertRefused(Path jar, String cause) {
    problems.clear();
    assertThat(SourcesJar.read(jar, problems::add)).isEmpty();
    assertThat(problems).map(FileProblem::losesCode).containsExactly(true);
    assertThat(problems.get(0).message()).startsWith(jar + ": ").contains(cause);
  }
}
