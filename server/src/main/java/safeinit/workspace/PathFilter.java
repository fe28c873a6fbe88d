package safeinit.workspace;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import safeinit.source.Decoding;
import safeinit.source.SourceFile;

/**
 * Decides which entries of one folder a walk takes: not build output, nor what git ignores, nor
 * what the configuration excludes. Paths are absolute and normalized.
 */
record PathFilter(Path folder, PathPatterns ignored, PathPatterns excluded) {
  /** The filter for a folder that the user named. Patterns that would leave it out do not apply. */
  static PathFilter at(Path folder, PathPatterns excluded) {
    PathPatterns inherited = inheritedBy(folder);
    return new PathFilter(
        folder,
        withGitignore(inherited.covers(folder) ? PathPatterns.NONE : inherited, folder),
        excluded.covers(folder) ? PathPatterns.NONE : excluded);
  }

  PathFilter inside(Path name) {
    Path child = folder.resolve(name);
    return new PathFilter(child, withGitignore(ignored, child), excluded);
  }

  boolean takesFolder(Path name) {
    Path child = folder.resolve(name);
    return !BuildOutput.is(child) && !ignored.names(child, true) && !excluded.names(child, true);
  }

  boolean takesFile(Path name) {
    String text = name.toString();
    // Emacs's locks and macOS's attribute files end like the file that they stand beside.
    if (!SourceFile.hasSourceExtension(text) || text.startsWith(".#") || text.startsWith("._")) {
      return false;
    }
    Path child = folder.resolve(name);
    return !ignored.names(child, false) && !excluded.names(child, false);
  }

  /** What the folders above this one ignore, up to the root of its repository, if it is in one. */
  private static PathPatterns inheritedBy(Path folder) {
    PathPatterns patterns = PathPatterns.NONE;
    Path current = folder;
    while (!Files.exists(current.resolve(".git"))) {
      current = current.getParent();
      if (current == null) {
        return PathPatterns.NONE;
      }
      patterns = withGitignore(PathPatterns.NONE, current).then(patterns);
    }
    return patterns;
  }

  private static PathPatterns withGitignore(PathPatterns outer, Path folder) {
    Path file = folder.resolve(".gitignore");
    if (!Files.isRegularFile(file)) {
      return outer;
    }
    try {
      String text = Decoding.decode(Files.readAllBytes(file));
      return outer.then(PathPatterns.of(folder, text.lines().toList()));
    } catch (IOException unreadable) {
      // Ignoring less can only check more.
      return outer;
    }
  }
}
