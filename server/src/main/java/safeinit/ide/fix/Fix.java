package safeinit.ide.fix;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import safeinit.source.SourceFile;
import safeinit.source.Span;
import safeinit.workspace.Snapshot;

/**
 * A change that a user can choose.
 *
 * @param edits in order of position; they do not overlap, and all refer to the text before any
 * @param silences whether it only hides the finding, and leaves the program as it is
 */
public record Fix(String title, List<Edit> edits, boolean silences) {

  public Fix {
    edits = edits.stream().sorted(Comparator.comparingInt(edit -> edit.span().start())).toList();
  }

  Fix(String title, List<Edit> edits) {
    this(title, edits, false);
  }

  public List<String> paths() {
    return edits.stream().map(Edit::path).distinct().toList();
  }

  public List<Edit> editsIn(String path) {
    return edits.stream().filter(edit -> edit.path().equals(path)).toList();
  }

  public Snapshot applyTo(Snapshot snapshot) {
    Map<String, SourceFile> files = new HashMap<>(snapshot.files());
    for (String path : paths()) {
      files.computeIfPresent(path, (unused, file) -> applyTo(file));
    }
    return new Snapshot(files, snapshot.settings(), snapshot.libraries(), snapshot.classPaths());
  }

  private SourceFile applyTo(SourceFile file) {
    StringBuilder text = new StringBuilder();
    int copied = 0;
    for (Edit edit : editsIn(file.path())) {
      text.append(file.text(), copied, edit.span().start()).append(edit.text());
      copied = edit.span().end();
    }
    return new SourceFile(file.path(), text + file.text().substring(copied));
  }

  /** Where the character at an offset is after the change. */
  int track(String path, int offset) {
    int growth = 0;
    int shift = 0;
    for (Edit edit : editsIn(path)) {
      Span origin = edit.origin();
      if (origin != null && origin.contains(offset)) {
        return edit.span().start() + growth + offset - origin.start();
      }
      growth += edit.growth();
      shift += edit.span().end() <= offset ? edit.growth() : 0;
    }
    return offset + shift;
  }
}
