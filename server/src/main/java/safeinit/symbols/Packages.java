package safeinit.symbols;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import safeinit.query.Engine;
import safeinit.query.Input;
import safeinit.query.Query;
import safeinit.query.Table;

/** The members of every package, gathered from all files. The empty package is {@code ""}. */
final class Packages {
  /**
   * @param holders package objects, and the objects that hold a file's top-level definitions
   */
  record Entries(
      Map<String, List<ClassSymbol>> objects,
      Map<String, List<ClassSymbol>> classes,
      Set<String> subpackages,
      List<ClassSymbol> holders) {
    Entries() {
      this(new HashMap<>(), new HashMap<>(), new HashSet<>(), new ArrayList<>());
    }
  }

  private static final Entries NONE = new Entries();

  private final Table<String, Entries> entries;

  Packages(Engine engine, Input<List<SourceUnit>> units) {
    Query<Map<String, Entries>> all = new Query<>(engine, () -> gather(units.get()), null);
    entries = new Table<>(engine, name -> all.get().getOrDefault(name, NONE), NONE);
  }

  Entries of(String name) {
    return entries.of(name);
  }

  static String qualify(String prefix, String name) {
    return prefix.isEmpty() ? name : prefix + "." + name;
  }

  /** Of a class that is defined twice, a reference takes the one nearest to its own file. */
  static @Nullable ClassSymbol nearest(@Nullable List<ClassSymbol> candidates, SourceUnit from) {
    if (candidates == null) {
      return null;
    }
    ClassSymbol best = candidates.get(0);
    for (int i = 1; i < candidates.size(); i++) {
      if (closeness(candidates.get(i), from) > closeness(best, from)) {
        best = candidates.get(i);
      }
    }
    return best;
  }

  /** First the folders shared from the root, then folder names shared anywhere ({@code jvm}). */
  static int closeness(ClassSymbol cls, SourceUnit from) {
    List<String> theirs = List.of(cls.unit().path().split("[/\\\\]", -1));
    List<String> ours = List.of(from.path().split("[/\\\\]", -1));
    int leading = 0;
    while (leading < Math.min(theirs.size(), ours.size())
        && theirs.get(leading).equals(ours.get(leading))) {
      leading++;
    }
    return leading * 1000 + (int) theirs.stream().filter(ours::contains).count();
  }

  private static Map<String, Entries> gather(List<SourceUnit> units) {
    Map<String, Entries> all = new HashMap<>();
    for (SourceUnit unit : units) {
      FileOutline outline = unit.outline();
      for (String name : outline.packages()) {
        int dot = name.lastIndexOf('.');
        all.computeIfAbsent(name.substring(0, Math.max(dot, 0)), unused -> new Entries())
            .subpackages()
            .add(name.substring(dot + 1));
      }
      for (ClassSymbol cls : outline.classes()) {
        Entries owner = all.computeIfAbsent(cls.packageName(), unused -> new Entries());
        if (cls.holdsPackageMembers()) {
          owner.holders().add(cls);
        } else {
          (cls.isObject() ? owner.objects() : owner.classes())
              .computeIfAbsent(cls.name(), unused -> new ArrayList<>(1))
              .add(cls);
        }
      }
    }
    return all;
  }
}
