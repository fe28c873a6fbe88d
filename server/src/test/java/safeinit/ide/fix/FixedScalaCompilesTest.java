package safeinit.ide.fix;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import safeinit.fixtures.Folder;
import safeinit.fixtures.Jvm;
import safeinit.source.SourceFile;

/** Gives every Scala program that a fix makes to the real compiler, with no flags. */
@Tag("peer")
class FixedScalaCompilesTest {
  @TempDir Path root;

  @Test
  void everyFixedProgramCompiles() throws IOException, InterruptedException {
    List<String> files = writeFixedPrograms();
    assertThat(files).isNotEmpty();
    String sources = "@" + Files.write(root.resolve("sources"), files);
    Jvm.run(
        root,
        List.of(
            "dotty.tools.dotc.Main", "-usejavacp", "-color:never", "-d", root.toString(), sources));
  }

  /** Each gets a package of its own, so that one run of the compiler does for all. */
  private List<String> writeFixedPrograms() throws IOException {
    List<String> files = new ArrayList<>();
    for (FixCase fixes : FixCase.all()) {
      for (FixCase.Offered fix : fixes.offered()) {
        String name = "fix" + files.size();
        for (SourceFile file : fix.program()) {
          if (!file.isCalculus()) {
            String path = name + "/" + file.path();
            new Folder(root).write(path, "package " + name + "; " + file.text());
            files.add(path);
          }
        }
      }
    }
    return files;
  }
}
