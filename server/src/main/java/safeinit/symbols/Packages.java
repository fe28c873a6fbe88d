package safeinit.symbols;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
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
      List<ClassSymbol> holders,
      List<ClassSymbol> givens) {
    Entries() {
      this(
          new HashMap<>(), new HashMap<>(), new HashSet<>(), new ArrayList<>(), new ArrayList<>(0));
    }

    private void add(ClassSymbol cls) {
      if (cls.isObject() && cls.isImplicit()) {
        givens.add(cls);
      }
      if (cls.holdsPackageMembers()) {
        holders.add(cls);
      } else {
        (cls.isObject() ? objects : classes)
            .computeIfAbsent(cls.name(), unused -> new ArrayList<>(1))
            .add(cls);
      }
    }
  }

  private static final Entries NONE = new Entries();

  private final Program program;
  private final Libraries libraries;
  private final Map<LibraryFile, SourceUnit> libraryUnits = new ConcurrentHashMap<>();
  private final Table<String, Entries> entries;

  Packages(Program program, Input<List<SourceUnit>> units, Libraries libraries) {
    this.program = program;
    this.libraries = libraries;
    Engine engine = program.engine();
    Query<Map<String, Entries>> own = new Query<>(engine, () -> gather(units.get()), null);
    entries =
        new Table<>(engine, name -> withLibraries(name, own.get().getOrDefault(name, NONE)), NONE);
  }

  Entries of(String name) {
    return entries.of(name);
  }

  static String qualify(String prefix, String name) {
    return prefix.isEmpty() ? name : prefix + "." + name;
  }

  static String parentOf(String name) {
    return name.substring(0, Math.max(name.lastIndexOf('.'), 0));
  }

  static String simpleNameOf(String name) {
    return name.substring(name.lastIndexOf('.') + 1);
  }

  private Entries withLibraries(String name, Entries own) {
    List<SourceUnit> units = libraries.filesFor(name).stream().map(this::unitOf).toList();
    Entries all = gather(units).getOrDefault(name, new Entries());
    all.subpackages().addAll(libraries.subpackagesOf(name));
    all.subpackages().addAll(own.subpackages());
    own.holders().forEach(all::add);
    own.classes().values().forEach(namesakes -> namesakes.forEach(all::add));
    own.objects().values().forEach(namesakes -> namesakes.forEach(all::add));
    return all;
  }

  private SourceUnit unitOf(LibraryFile file) {
    return libraryUnits.computeIfAbsent(
        file, unused -> new SourceUnit(program, file.tree(program.engine()), true));
  }

  private static Map<String, Entries> gather(List<SourceUnit> units) {
    Map<String, Entries> all = new HashMap<>();
    for (SourceUnit unit : units) {
      FileOutline outline = unit.outline();
      for (String name : outline.packages()) {
        all.computeIfAbsent(parentOf(name), unused -> new Entries())
            .subpackages()
            .add(simpleNameOf(name));
      }
      for (ClassSymbol cls : outline.classes()) {
        all.computeIfAbsent(cls.packageName(), unused -> new Entries()).add(cls);
      }
    }
    return all;
  }
}
