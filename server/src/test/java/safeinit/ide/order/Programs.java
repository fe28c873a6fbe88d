package safeinit.ide.order;

import java.util.List;
import java.util.Map;
import safeinit.source.SourceFile;
import safeinit.workspace.Analysis;
import safeinit.workspace.Settings;
import safeinit.workspace.Snapshot;

/** Programs of one file. */
final class Programs {
  private static final String PATH = "A.scala";

  private Programs() {}

  static Catalogue of(String source) {
    Analysis analysis = new Analysis(() -> false);
    analysis.moveTo(new Snapshot(Map.of(PATH, new SourceFile(PATH, source)), Settings.DEFAULT));
    return new Catalogue(analysis, List.of(PATH));
  }
}
