package safeinit.library;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import safeinit.library.Behaviour.Trait;

/**
 * One group of {@code thread-probes.txt}, which explains its own format, for one release.
 *
 * @param shared the text of the object {@code Shared}, which each probe imports
 */
record ThreadProbes(
    String version, List<String> artifacts, String imports, String shared, List<Probe> probes) {
  /** The words whose claims a single call by reflection cannot show. */
  private static final Set<Trait> PROBED =
      EnumSet.of(
          Trait.PARALLEL,
          Trait.PERFORMS,
          Trait.INCLUDES,
          Trait.SENDS,
          Trait.RELEASES,
          Trait.AWAITS,
          Trait.AWAITS_ALL,
          Trait.SUCCEEDS,
          Trait.FAILS,
          Trait.FOLLOWS,
          Trait.ON_SUCCESS,
          Trait.ON_FAILURE,
          Trait.MEASURES);

  /** Where the code that a probe hands over runs. */
  enum Place {
    HERE,
    AWAITED,
    STARTED,
    NEVER
  }

  record Probe(Place place, String code) {}

  static List<ThreadProbes> all() throws IOException {
    List<ThreadProbes> all = new ArrayList<>();
    for (String section :
        String.join("\n", Release.linesOf("thread-probes.txt")).split("(?m)^section\n", -1)) {
      List<String> lines = section.lines().toList();
      for (String run : after("run ", lines)) {
        all.add(of(Release.words(run), lines));
      }
    }
    return all;
  }

  /** Whether the line says something that only a probe can show. */
  static boolean isNeededFor(LibraryTable.Entry entry) {
    return entry.behaviour().delay() >= 0
        || !Collections.disjoint(entry.behaviour().traits(), PROBED)
        || entry.owners().stream()
            .anyMatch(
                owner ->
                    owner.startsWith(Library.UNLISTED + "(") && entry.behaviour().is(Trait.STARTS));
  }

  /**
   * Whether the line needs a probe, and one calls a method of this name. The probes of gauges and
   * listeners are a program of their own.
   */
  static boolean cover(String method, LibraryTable.Entry entry) {
    try {
      Pattern call = Pattern.compile("[. ]" + Pattern.quote(method) + "(?!\\w)");
      List<String> lines =
          entry.line().endsWith("callbacks.txt")
              ? Files.readAllLines(CallbackEntriesTest.PROBES)
              : Release.linesOf("thread-probes.txt");
      return isNeededFor(entry)
          && (method.equals(Library.NEW)
              || lines.stream().anyMatch(line -> call.matcher(line).find()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static ThreadProbes of(List<String> run, List<String> lines) {
    String imports =
        String.join("\n", lines.stream().filter(line -> line.startsWith("import ")).toList());
    for (String word : run) {
      String[] sides = word.split("=", 2);
      imports = sides.length == 2 ? imports.replace(sides[0], sides[1]) : imports;
    }
    List<Probe> probes = new ArrayList<>();
    for (Place place : Place.values()) {
      String word = place.name().toLowerCase(Locale.ROOT);
      after(word + " ", lines).forEach(code -> probes.add(new Probe(place, code)));
    }
    return new ThreadProbes(
        run.get(0),
        run.stream().filter(word -> word.contains(":")).toList(),
        imports,
        "object Shared {\n" + String.join("\n", after("shared ", lines)) + "\n}",
        probes);
  }

  private static List<String> after(String start, List<String> lines) {
    return lines.stream()
        .filter(line -> line.startsWith(start))
        .map(line -> line.substring(start.length()))
        .toList();
  }

  @Override
  public String toString() {
    return "Scala " + version + " " + artifacts;
  }
}
