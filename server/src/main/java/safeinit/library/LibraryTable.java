package safeinit.library;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The text of the table, read. */
final class LibraryTable {
  /** The built-in table's files, in the order in which they are read. */
  private static final List<String> FILES =
      List.of("standard.txt", "threads.txt", "third-party.txt", "callbacks.txt", "derivation.txt");

  /**
   * A line about methods. Of those that apply, the last one counts.
   *
   * @param line where it is, such as {@code line 12 of threads.txt}
   */
  record Entry(String line, Set<String> owners, Behaviour behaviour) {}

  /** A line about how much of a lazy receiver some methods ask for. */
  record DemandEntry(Set<String> owners, Demand demand) {}

  final Set<String> intrinsics = new HashSet<>();
  final Set<String> markers = new HashSet<>();
  final Set<String> conses = new HashSet<>();
  final Map<String, Set<String>> families = new HashMap<>();
  final Map<String, Set<String>> packages = new HashMap<>();
  final Map<String, Set<String>> supertypes = new HashMap<>();
  final Map<String, String> callbacks = new HashMap<>();

  /** For each class, those whose tasks run next if one of its own tasks gives them. */
  final Map<String, Set<String>> chains = new HashMap<>();

  /** For each class, the methods that run on an object that one of its tasks gives. */
  final Map<String, List<String>> lifecycles = new HashMap<>();

  /** The names of the methods that have a line which counts in spite of their source. */
  final Set<String> prevailing = new HashSet<>();

  /** By method, the last line first. */
  final Map<String, List<Entry>> methods = new HashMap<>();

  /** By method, the last line first. */
  final Map<String, List<DemandEntry>> demands = new HashMap<>();

  final Set<String> classes = new HashSet<>();

  final MacroTable macros = new MacroTable();

  /** The answers of {@link #entryFor}, by method and then by class. */
  private final Map<String, Map<String, Optional<Entry>>> chosen = new ConcurrentHashMap<>();

  private String file = "";
  private int lines;

  LibraryTable(String text) {
    addAll("the library table", text);
  }

  private void addAll(String name, String text) {
    file = name;
    lines = 0;
    for (String line : text.split("\n", -1)) {
      try {
        add(line);
      } catch (IllegalArgumentException mistake) {
        throw new IllegalArgumentException(currentLine() + ": " + mistake.getMessage(), mistake);
      }
    }
  }

  /** Reads one more line, which wins over the earlier ones. */
  void add(String line) {
    lines++;
    chosen.clear();
    if (!line.isBlank() && !line.startsWith("#")) {
      read(List.of(line.strip().split(" ", -1)));
    }
  }

  private String currentLine() {
    return "line " + lines + " of " + file;
  }

  /** The table without a project's lines. It is read on first use, and never changed. */
  static LibraryTable builtIn() {
    return BuiltIn.TABLE;
  }

  private static final class BuiltIn {
    static final LibraryTable TABLE = load();
  }

  boolean isFamilyOrClass(String name) {
    return families.containsKey(name) || classes.contains(name);
  }

  static LibraryTable load() {
    LibraryTable table = new LibraryTable("");
    FILES.forEach(file -> table.addAll(file, resource(file)));
    return table;
  }

  private static String resource(String file) {
    try (InputStream in = Objects.requireNonNull(LibraryTable.class.getResourceAsStream(file))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The line that counts for this method of this class, or null. */
  @Nullable Entry entryFor(String owner, String method) {
    List<Entry> entries = methods.get(method);
    if (entries == null) {
      return null;
    }
    // Some names have dozens of lines, and the checkers ask at every call.
    Map<String, Optional<Entry>> known = chosen.get(method);
    if (known == null) {
      known = chosen.computeIfAbsent(method, unused -> new ConcurrentHashMap<>());
    }
    Optional<Entry> entry = known.get(owner);
    if (entry == null) {
      entry =
          entries.stream()
              .filter(each -> each.owners().contains(owner) || each.owners().contains("Any"))
              .findFirst();
      known.put(owner, entry);
    }
    return entry.orElse(null);
  }

  private void read(List<String> words) {
    require(!words.contains(""), "words are separated by one space");
    List<String> rest = words.subList(1, words.size());
    switch (words.get(0)) {
      case "intrinsic" -> intrinsics.addAll(rest);
      case "marker" -> markers.addAll(rest);
      case "cons" -> conses.addAll(rest);
      case "family" -> define(families, rest);
      case "in" -> define(packages, rest);
      case "subtype" -> define(supertypes, rest);
      case "callback" -> definition(rest).forEach(cls -> callbacks.put(cls, rest.get(0)));
      case "macro" -> macros.add(rest);
      case "chain" -> define(chains, rest);
      case "lifecycle" -> readLifecycle(rest);
      case "demand" -> readDemand(rest);
      default -> readMethods(words);
    }
  }

  private void define(Map<String, Set<String>> sets, List<String> words) {
    Set<String> members = definition(words);
    sets.computeIfAbsent(words.get(0), unused -> new HashSet<>()).addAll(members);
  }

  private Set<String> definition(List<String> words) {
    require(words.size() > 2 && words.get(1).equals("="), "expected NAME = CLASSES");
    return expand(words.subList(2, words.size()));
  }

  private void readLifecycle(List<String> words) {
    require(words.size() > 2 && words.get(1).equals("="), "expected CLASS = METHODS");
    lifecycles.put(words.get(0), words.subList(2, words.size()));
  }

  private void readDemand(List<String> words) {
    int colon = words.indexOf(":");
    require(colon > 2 && words.get(1).equals("="), "expected DEMAND = CLASSES : METHODS");
    DemandEntry entry =
        new DemandEntry(
            expand(words.subList(2, colon)),
            Behaviour.constant(Demand.class, "demand", words.get(0)));
    for (String method : words.subList(colon + 1, words.size())) {
      demands.computeIfAbsent(method, unused -> new ArrayList<>(1)).add(0, entry);
    }
  }

  private void readMethods(List<String> words) {
    int first = words.indexOf(":");
    int second = words.lastIndexOf(":");
    require(first > 0 && second > first + 1, "expected CLASSES : METHODS : BEHAVIOUR");
    Entry entry =
        new Entry(
            currentLine(),
            expand(words.subList(0, first)),
            Behaviour.parse(words.subList(second + 1, words.size())));
    for (String method : words.subList(first + 1, second)) {
      methods.computeIfAbsent(method, unused -> new ArrayList<>(1)).add(0, entry);
      if (entry.behaviour().is(Behaviour.Trait.PREVAILS)) {
        prevailing.add(method);
      }
    }
  }

  private Set<String> expand(List<String> names) {
    if (names.size() == 1 && families.containsKey(names.get(0))) {
      return families.get(names.get(0));
    }
    Set<String> expanded = new HashSet<>();
    for (String name : names) {
      int qualifier = name.lastIndexOf('.', name.lastIndexOf('.') - 1);
      if (qualifier >= 0) {
        throw new IllegalArgumentException(
            "a class has at most one qualifier; write " + name.substring(qualifier + 1));
      }
      expanded.addAll(families.getOrDefault(name, Set.of(name)));
    }
    classes.addAll(expanded);
    return expanded;
  }

  static void require(boolean condition, String otherwise) {
    if (!condition) {
      throw new IllegalArgumentException(otherwise);
    }
  }
}
