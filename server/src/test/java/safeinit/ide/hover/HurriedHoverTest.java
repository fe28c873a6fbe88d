package safeinit.ide.hover;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import safeinit.source.SourceFile;
import safeinit.workspace.Analysis;
import safeinit.workspace.Settings;
import safeinit.workspace.Snapshot;

/** A hover that comes while the workspace is being checked. */
class HurriedHoverTest {
  private static final String BASE = "abstract class Base {\n  val me = this\n  val n = 1\n}\n";
  private static final String UNSURE = "still being checked";
  private static final int HEIRS = 400;

  private final Analysis analysis = new Analysis(() -> false);
  private final Map<String, SourceFile> files = new TreeMap<>();

  private void write(String path, String text) {
    files.put(path, new SourceFile(path, text));
    analysis.moveTo(new Snapshot(Map.copyOf(files), Settings.DEFAULT));
  }

  private void addHeirs(String padding) {
    for (int i = 0; i < HEIRS; i++) {
      write("Heir" + i + ".scala", "class Heir" + i + " extends Base // " + padding);
    }
  }

  private String hover(boolean hurried) {
    int offset = files.get("Base.scala").text().indexOf("this");
    return Hover.at(analysis, "Base.scala", offset, hurried).stream()
        .flatMap(hover -> hover.sections().stream().flatMap(List::stream))
        .map(Line::text)
        .toList()
        .toString();
  }

  @Test
  void aSmallProgramIsAnsweredWhole() {
    write("Base.scala", BASE);
    addHeirs("");
    assertThat(hover(true)).contains("Heir0", "more").isEqualTo(hover(false));
  }

  @Test
  void aLargeOneIsAnsweredFromTheHoveredFileAtFirst() {
    write("Base.scala", BASE + "class Near extends Base\n");
    addHeirs("-".repeat(600));
    assertThat(hover(true)).contains("`Near`", UNSURE);
    assertThat(analysis.statistics().runs().get("classes checked")).isLessThan(HEIRS / 4);
    assertThat(hover(false)).doesNotContain(UNSURE).isEqualTo(hover(true));
  }

  @Test
  void theClassesThatLastReachedTheCodeAreAskedAboutThePresentText() {
    write("Base.scala", BASE);
    addHeirs("-".repeat(600));
    files.keySet().forEach(path -> Hover.prepare(analysis, path));
    write("Base.scala", BASE.replace("val n = 1", "val n = 1\n  val added = 2"));
    write("Heir0.scala", "class Other");
    assertThat(hover(true)).contains("`added`", "`Heir1`", UNSURE).doesNotContain("`Heir0`");
  }
}
