package safeinit.library;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The {@code macro} lines of the library table. */
final class MacroTable {
  /** By method, the last line first. */
  final Map<String, List<Macro>> byMethod = new HashMap<>();

  /** Reads {@code OWNERS : METHODS : WORDS}. */
  void add(List<String> words) {
    int first = words.indexOf(":");
    int second = words.lastIndexOf(":");
    LibraryTable.require(
        first > 0 && second > first + 1, "expected macro OWNERS : METHODS : WORDS");
    Macro macro =
        Macro.parse(Set.copyOf(words.subList(0, first)), words.subList(second + 1, words.size()));
    for (String method : words.subList(first + 1, second)) {
      byMethod.computeIfAbsent(method, unused -> new ArrayList<>(1)).add(0, macro);
    }
  }

  List<Macro> named(String method) {
    return byMethod.getOrDefault(method, List.of());
  }
}
