package safeinit.workspace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import safeinit.fixtures.Folder;

class SourceFinderTest {
  private final Path root;
  private final Folder folder;
  private final List<FileProblem> problems = new ArrayList<>();
  private PathPatterns excluded = PathPatterns.NONE;

  SourceFinderTest(@TempDir Path root) {
    this.root = root;
    this.folder = new Folder(root);
  }

  @Test
  void findsEachSourceOnceAndInOrder() throws IOException {
    folder.touch("b/B.sc", "a b/A.scala", "c.sinit", "notes.txt", "._c.sinit", ".jvm/J.scala");
    assertThat(find("b", "", "c.sinit"))
        .containsExactly(".jvm/J.scala", "a b/A.scala", "b/B.sc", "c.sinit");
    assertThat(problems).isEmpty();
  }

  @Test
  void tellsBuildOutputFromPackagesOfTheSameName() throws IOException {
    folder.touch(
        "build.sbt",
        "build.mill",
        "build.gradle",
        "target/T.scala",
        "out/O.scala",
        "build/B.scala",
        ".bloop/X.scala",
        "core/target/T.scala");
    String[] packages = {
      "core/src/main/build/B.scala", "core/src/main/out/O.scala", "core/src/main/target/T.scala"
    };
    folder.touch(packages);
    assertThat(find("")).containsExactly(packages);
    assertThat(find("target")).containsExactly("target/T.scala");
  }

  @Test
  void leavesOutWhatGitIgnores() throws IOException {
    folder.touch(".git/HEAD", "src/A.scala", "src/Old.sc", "src/gen/G.sc", "src/keep/K.sc");
    folder.write(".gitignore", "# scratch\r\n*.sc\r\ngen/\r\n");
    folder.write("src/keep/.gitignore", "!K.sc");
    assertThat(find("")).containsExactly("src/A.scala", "src/keep/K.sc");
    assertThat(find("src")).containsExactly("src/A.scala", "src/keep/K.sc");
    assertThat(find("src/gen", "src/Old.sc")).containsExactly("src/Old.sc", "src/gen/G.sc");
  }

  @Test
  void judgesOneFileAsAWalkWould() throws IOException {
    folder.touch("pom.xml", "A.scala", "old/O.scala", "gen/G.scala", "target/T.scala");
    folder.write(".gitignore", "gen");
    excluded = PathPatterns.of(root, List.of("old"));
    assertThat(find("")).containsExactly("A.scala");
    assertThat(
            Stream.of(
                "A.scala",
                "new/N.scala",
                "old/O.scala",
                "gen/G.scala",
                "target/T.scala",
                "../B.scala"))
        .filteredOn(path -> SourceFinder.wouldFind(root, excluded, root.resolve(path)))
        .containsExactly("A.scala", "new/N.scala");
  }

  @Test
  void followsLinksButNotInCircles() throws IOException {
    folder.touch("src/real/A.scala", "shared/S.scala");
    link("src/alias", "real");
    link("src/common", "../shared");
    link("src/real/up", "..");
    link("src/Self.scala", "Self.scala");
    link("src/Gone.scala", "nowhere");
    assertThat(find("src")).containsExactly("src/common/S.scala", "src/real/A.scala");
    assertThat(problems)
        .extracting(problem -> problem.path().getFileName().toString(), FileProblem::losesCode)
        .containsExactly(tuple("Gone.scala", true), tuple("Self.scala", true), tuple("up", false));
  }

  @Test
  void goesOnAfterAPathThatIsNoSource() throws IOException {
    folder.touch("A.scala", "B.java");
    assertThat(find("missing", "B.java", "A.scala")).containsExactly("A.scala");
    assertThat(problems)
        .extracting(FileProblem::cause)
        .containsExactly("not a .scala, .sc or .sinit file", "no such file or folder");
  }

  private void link(String from, String to) throws IOException {
    Files.createSymbolicLink(root.resolve(from), Path.of(to));
  }

  private List<String> find(String... roots) {
    return SourceFinder.find(Stream.of(roots).map(root::resolve).toList(), excluded, problems::add)
        .stream()
        .map(path -> root.relativize(path).toString().replace('\\', '/'))
        .toList();
  }
}
