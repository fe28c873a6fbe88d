package safeinit.workspace;

import java.util.Map;
import safeinit.source.SourceFile;
import safeinit.symbols.Libraries;

/** Everything that findings depend on, at one moment. The files are keyed by their paths. */
public record Snapshot(Map<String, SourceFile> files, Settings settings, Libraries libraries) {
  public Snapshot(Map<String, SourceFile> files, Settings settings) {
    this(files, settings, Libraries.NONE);
  }
}
