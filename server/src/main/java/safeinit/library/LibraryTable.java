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
import java.util.Set;

/** The text of the table, read. */
final class LibraryTable {
  /** A line about methods. Of those that apply, the last one counts. */
  record Entry(Set<String> owners, Behaviour behaviour) {}

  final Set<String> intrinsics = new HashSet<>();
  final Set<String> markers = new HashSet<>();
  final Map<String, Set<String>> families = new HashMap<>();
  final Map<String, Set<String>> packages = new HashMap<>();
  final Map<String, Set<String>> supertypes = new HashMap<>();
  final Map<String, List<Entry>> methods = new HashMap<>();
  final Set<String> classes = new HashSet<>();

  static LibraryTable load() {
    try (InputStream in =
        Objects.requireNonNull(LibraryTable.class.getResourceAsStream("table.txt"))) {
      LibraryTable table = new LibraryTable();
      for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8).split("\n", -1)) {
        if (!line.isBlank() && !line.startsWith("#")) {
          table.read(List.of(line.strip().split(" ", -1)));
        }
      }
      return table;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void read(List<String> words) {
    List<String> rest = words.subList(1, words.size());
    switch (words.get(0)) {
      case "intrinsic" -> intrinsics.addAll(rest);
      case "marker" -> markers.addAll(rest);
      case "family" -> define(families, rest);
      case "in" -> define(packages, rest);
      case "subtype" -> define(supertypes, rest);
      default -> readMethods(words);
    }
  }

  private void define(Map<String, Set<String>> sets, List<String> words) {
    sets.computeIfAbsent(words.get(0), unused -> new HashSet<>())
        .addAll(expand(words.subList(2, words.size())));
  }

  private void readMethods(List<String> words) {
    int first = words.indexOf(":");
    int second = words.lastIndexOf(":");
    Entry entry =
        new Entry(
            expand(words.subList(0, first)),
            Behaviour.parse(words.subList(second + 1, words.size())));
    for (String method : words.subList(first + 1, second)) {
      methods.computeIfAbsent(method, unused -> new ArrayList<>(1)).add(0, entry);
    }
  }

  private Set<String> expand(List<String> names) {
    if (names.size() == 1 && families.containsKey(names.get(0))) {
      return families.get(names.get(0));
    }
    Set<String> expanded = new HashSet<>();
    for (String name : names) {
      expanded.addAll(families.getOrDefault(name, Set.of(name)));
    }
    classes.addAll(expanded);
    return expanded;
  }
}
