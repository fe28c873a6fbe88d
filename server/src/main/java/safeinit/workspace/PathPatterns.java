package safeinit.workspace;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Patterns in the language of {@code .gitignore}. The last one that matches a path decides. */
public final class PathPatterns {
  public static final PathPatterns NONE = new PathPatterns(List.of());

  private record Line(Path base, Glob glob, boolean negated, boolean foldersOnly) {
    boolean matches(Path path, boolean isFolder) {
      return (isFolder || !foldersOnly)
          && path.startsWith(base)
          && !path.equals(base)
          && glob.matches(base.relativize(path).toString().replace(File.separatorChar, '/'));
    }
  }

  private final List<Line> lines;

  private PathPatterns(List<Line> lines) {
    this.lines = lines;
  }

  /** Patterns for the paths under {@code base}, which is absolute and normalized. */
  public static PathPatterns of(Path base, List<String> patterns) {
    List<Line> lines = new ArrayList<>();
    for (String written : patterns) {
      String pattern = written.endsWith("\\ ") ? written : written.stripTrailing();
      if (pattern.isEmpty() || pattern.startsWith("#")) {
        continue;
      }
      boolean negated = pattern.startsWith("!");
      boolean foldersOnly = pattern.endsWith("/");
      String glob = pattern.substring(negated ? 1 : 0, pattern.length() - (foldersOnly ? 1 : 0));
      // Only a pattern with a slash is tied to the base; a bare name matches at any depth.
      lines.add(
          new Line(base, new Glob(glob.contains("/") ? glob : "**/" + glob), negated, foldersOnly));
    }
    return new PathPatterns(lines);
  }

  /** These patterns, and then others that win over them. */
  PathPatterns then(PathPatterns later) {
    List<Line> all = new ArrayList<>(lines);
    all.addAll(later.lines);
    return new PathPatterns(all);
  }

  /** Whether an absolute, normalized path is named itself, whatever holds for its folders. */
  boolean names(Path path, boolean isFolder) {
    for (int i = lines.size() - 1; i >= 0; i--) {
      if (lines.get(i).matches(path, isFolder)) {
        return !lines.get(i).negated();
      }
    }
    return false;
  }

  /** Whether a file, or a folder above it, is named. The path is absolute and normalized. */
  public boolean coversFile(Path file) {
    Path parent = file.getParent();
    return names(file, false) || (parent != null && covers(parent));
  }

  /** Whether a folder, or one above it, is named. */
  boolean covers(Path folder) {
    Path parent = folder.getParent();
    return names(folder, true) || (parent != null && covers(parent));
  }
}
