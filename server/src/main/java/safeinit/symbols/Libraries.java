package safeinit.symbols;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import safeinit.source.SourceFile;

/**
 * The sources of libraries: code that programs can see and run, but that is never reported on. It
 * does not change, and the programs of an analysis share its trees.
 */
public final class Libraries {
  public static final Libraries NONE = new Libraries(List.of());

  private final Map<String, List<LibraryFile>> byHome = new HashMap<>();
  private final Map<String, Set<String>> subpackages = new HashMap<>();

  public Libraries(Collection<SourceFile> sources) {
    for (SourceFile source : sources) {
      LibraryFile file = new LibraryFile(source);
      byHome.computeIfAbsent(file.home(), unused -> new ArrayList<>()).add(file);
    }
    for (String home : byHome.keySet()) {
      for (String name = home; !name.isEmpty(); name = Packages.parentOf(name)) {
        subpackages
            .computeIfAbsent(Packages.parentOf(name), unused -> new HashSet<>())
            .add(Packages.simpleNameOf(name));
      }
    }
  }

  /** The files that may add to a package, in the order of their paths. */
  List<LibraryFile> filesFor(String packageName) {
    List<LibraryFile> files = new ArrayList<>(byHome.getOrDefault(packageName, List.of()));
    for (String name = packageName; !name.isEmpty(); ) {
      name = Packages.parentOf(name);
      byHome.getOrDefault(name, List.of()).stream()
          .filter(LibraryFile::opensMore)
          .forEach(files::add);
    }
    files.sort(Comparator.comparing(LibraryFile::path));
    return files;
  }

  /** Those that lead to some file's home. Only {@link #filesFor} can define others. */
  Set<String> subpackagesOf(String packageName) {
    return subpackages.getOrDefault(packageName, Set.of());
  }
}
