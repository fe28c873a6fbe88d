package safeinit.workspace;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import safeinit.source.SourceFile;

/**
 * Finds the source files under some paths. A file that can be reached in several ways is found
 * once, and by a way without symbolic links if there is one.
 */
public final class SourceFinder {
  private record Link(Path path, PathFilter filter) {}

  private final Consumer<FileProblem> problems;
  private final Set<Path> seen = new HashSet<>();
  private final Queue<Link> links = new ArrayDeque<>();
  private final List<Path> files = new ArrayList<>();

  private SourceFinder(Consumer<FileProblem> problems) {
    this.problems = problems;
  }

  /**
   * The source files, sorted, each as a continuation of the root that it was found under. The roots
   * themselves are never left out.
   */
  public static List<Path> find(
      Collection<Path> roots, PathPatterns excluded, Consumer<FileProblem> problems) {
    SourceFinder finder = new SourceFinder(problems);
    for (Path root : new TreeSet<>(roots)) {
      finder.visitRoot(root, excluded);
    }
    while (!finder.links.isEmpty()) {
      finder.follow(finder.links.remove());
    }
    finder.files.sort(null);
    return finder.files;
  }

  /** Whether a walk of the folder {@code root} would take this file, which need not exist. */
  public static boolean wouldFind(Path root, PathPatterns excluded, Path file) {
    Path folder = root.toAbsolutePath().normalize();
    Path target = file.toAbsolutePath().normalize();
    if (!target.startsWith(folder) || target.equals(folder)) {
      return false;
    }
    PathFilter filter = PathFilter.at(folder, excluded);
    int last = target.getNameCount() - 1;
    for (int i = folder.getNameCount(); i < last; i++) {
      if (!filter.takesFolder(target.getName(i))) {
        return false;
      }
      filter = filter.inside(target.getName(i));
    }
    return filter.takesFile(target.getName(last));
  }

  private void visitRoot(Path root, PathPatterns excluded) {
    try {
      Path real = root.toRealPath();
      if (Files.isDirectory(real)) {
        visitFolder(root, real, PathFilter.at(root.toAbsolutePath().normalize(), excluded));
      } else if (SourceFile.hasSourceExtension(root.toString())) {
        visitFile(root, real);
      } else {
        problems.accept(new FileProblem(root, "not a .scala, .sc or .sinit file", false));
      }
    } catch (IOException failure) {
      problems.accept(FileProblem.of(root, failure));
    }
  }

  private void visitFolder(Path folder, Path real, PathFilter filter) throws IOException {
    if (!seen.add(real)) {
      return;
    }
    for (Path entry : entriesOf(folder)) {
      Path name = entry.getFileName();
      try {
        BasicFileAttributes kind =
            Files.readAttributes(entry, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
        if (kind.isSymbolicLink()) {
          links.add(new Link(entry, filter));
        } else if (kind.isDirectory() && filter.takesFolder(name)) {
          visitFolder(entry, real.resolve(name), filter.inside(name));
        } else if (!kind.isDirectory() && filter.takesFile(name)) {
          visitFile(entry, real.resolve(name));
        }
      } catch (IOException failure) {
        if (filter.takesFile(name) || !Files.notExists(entry)) {
          problems.accept(FileProblem.of(entry, failure));
        }
      }
    }
  }

  private void follow(Link link) {
    Path path = link.path();
    Path name = path.getFileName();
    try {
      if (!Files.isDirectory(path)) {
        if (link.filter().takesFile(name)) {
          visitFile(path, path.toRealPath());
        }
      } else if (link.filter().takesFolder(name)) {
        Path real = path.toRealPath();
        if (link.filter().folder().toRealPath().startsWith(real)) {
          problems.accept(
              new FileProblem(path, "not followed: this link leads to a folder around it", false));
        } else {
          visitFolder(path, real, link.filter().inside(name));
        }
      }
    } catch (IOException failure) {
      problems.accept(FileProblem.of(path, failure));
    }
  }

  private void visitFile(Path file, Path real) {
    if (!seen.add(real)) {
      return;
    }
    if (Files.isRegularFile(real) || Files.notExists(real)) {
      files.add(file);
    } else {
      // Reading a pipe or a device might never end.
      problems.accept(new FileProblem(file, "not a regular file", true));
    }
  }

  private static Set<Path> entriesOf(Path folder) throws IOException {
    Set<Path> entries = new TreeSet<>();
    try (DirectoryStream<Path> stream = Files.newDirectoryStream(folder)) {
      stream.forEach(entries::add);
    } catch (DirectoryIteratorException failure) {
      throw failure.getCause();
    }
    return entries;
  }
}
