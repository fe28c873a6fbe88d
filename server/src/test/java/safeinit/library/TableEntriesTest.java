package safeinit.library;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import safeinit.fixtures.Checkout;
import safeinit.fixtures.Maven;
import safeinit.library.Claims.Mistake;
import safeinit.library.Claims.Probe;
import safeinit.library.LibraryTable.Entry;
import safeinit.library.Release.Subject;

/** Calls each method of the table on the released libraries, and compares what happens. */
@Tag("peer")
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class TableEntriesTest {
  private record Use(String owner, String method) {}

  private final LibraryTable table = LibraryTable.load();
  private final Map<Use, List<Probe>> probes =
      new TreeMap<>(Comparator.comparing(Use::method).thenComparing(Use::owner));
  private final List<Subject> subjects = new ArrayList<>();
  private final Set<Subject> loaded = new HashSet<>();
  private final Exemptions exemptions = new Exemptions(table);

  TableEntriesTest() throws IOException {}

  @BeforeAll
  void probeEveryRelease() throws IOException, InterruptedException {
    List<Release> releases = Release.all();
    Maven.resolve(releases.stream().map(Release::artifact).filter(a -> a.contains(":")).toList());
    PrintStream out = System.out;
    PrintStream err = System.err;
    // Some of the methods print.
    System.setOut(new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8));
    System.setErr(System.out);
    try {
      for (Release release : releases) {
        subjects.addAll(release.subjects());
        probe(new LoadedRelease(release, releases));
      }
    } finally {
      System.setOut(out);
      System.setErr(err);
    }
  }

  private void probe(LoadedRelease library) {
    try (Caller caller = new Caller(library)) {
      for (Subject subject : library.release.subjects()) {
        if (library.has(subject)) {
          loaded.add(subject);
          for (String owner : subject.onlyArgument() ? List.<String>of() : subject.names()) {
            table
                .methods
                .keySet()
                .forEach(name -> probe(library, caller, subject, new Use(owner, name)));
          }
        }
      }
    }
  }

  private void probe(LoadedRelease library, Caller caller, Subject subject, Use use) {
    Entry entry = table.entryFor(use.owner, use.method);
    if (entry == null
        || !isAbout(entry, use.owner)
        || (subject.onlyAdds() && isOwn(library, use))) {
      return;
    }
    for (Overload overload : overloads(library, subject, use.method)) {
      if (overload.isStatic() && entry.owners().contains("Any")) {
        continue;
      }
      List<Recording> recordings =
          exemptions.excuses("dangerous", use.owner, use.method)
              ? List.of()
              : caller.record(subject, overload, entry.behaviour());
      probes
          .computeIfAbsent(use, unused -> new ArrayList<>())
          .add(new Probe(library, overload, recordings));
    }
  }

  /**
   * A line for {@code ?} alone is held against samples of the libraries that it was written for.
   * Where it names other classes too, those are its evidence.
   */
  private static boolean isAbout(Entry entry, String owner) {
    boolean guess = entry.owners().contains(Library.UNLISTED);
    return !owner.equals(Library.UNLISTED)
        || (guess && (entry.owners().size() == 1 || !entry.behaviour().is(Behaviour.Trait.RUNS)));
  }

  /** Whether the class has the method itself, so that no conversion supplies it. */
  private boolean isOwn(LoadedRelease library, Use use) {
    return Set.of("toString", "hashCode", "equals").contains(use.method)
        || probes.getOrDefault(use, List.of()).stream()
            .anyMatch(probe -> probe.library().equals(library) && !probe.overload().isStatic());
  }

  private static List<Overload> overloads(LoadedRelease library, Subject subject, String method) {
    List<Overload> found = new ArrayList<>();
    String name = subject.className();
    if (method.equals(Library.NEW)) {
      // Where a class has a companion, programs call that and not its constructors.
      String callee = library.companionOf(name) == null ? method : "apply";
      return subject.onlyAdds() ? List.of() : library.staticMethods(name, callee);
    }
    library.find(name).ifPresent(cls -> found.addAll(library.instanceMethods(cls, method)));
    // A companion's `apply` is listed as `new`, and that of `Stream.cons` as `cons`.
    if (name.endsWith("$" + method) || name.endsWith("." + method)) {
      found.addAll(library.staticMethods(name, "apply"));
    } else if (!method.equals("apply")) {
      found.addAll(library.staticMethods(name, method));
    }
    return found;
  }

  @Test
  void everyEntryIsRightOrExempt() throws IOException {
    List<String> wrong = new ArrayList<>(mistakes());
    wrong.addAll(unverified());
    exemptions.unused().forEach(unused -> wrong.add("not needed: " + unused));
    Files.write(report("wrong-entries.txt"), wrong);
    assertThat(wrong).as("also listed in target/probes/wrong-entries.txt").isEmpty();
  }

  @Test
  void everyClassWithMethodsHasASubject() {
    Set<String> owners = new TreeSet<>();
    table.methods.values().forEach(lines -> lines.forEach(line -> owners.addAll(line.owners())));
    subjects.forEach(subject -> subject.names().forEach(owners::remove));
    owners.removeIf(TableEntriesTest::goesByArgument);
    assertThat(owners).isEmpty();
    assertThat(subjects).allMatch(loaded::contains);
  }

  private static boolean goesByArgument(String owner) {
    return owner.startsWith(Library.UNLISTED + "(");
  }

  private List<String> mistakes() {
    ResultClasses results = new ResultClasses(table, subjects);
    List<String> wrong = new ArrayList<>();
    probes.forEach(
        (use, overloads) -> {
          Entry entry = entryOf(use);
          for (Mistake mistake :
              Claims.mistakes(use.owner, entry.behaviour(), overloads, results)) {
            if (!exemptions.excuses(mistake.word(), use.owner, use.method)) {
              wrong.add(
                  "%s: %s : %s : %s : %s"
                      .formatted(
                          entry.line(), mistake.word(), use.owner, use.method, mistake.detail()));
            }
          }
        });
    return wrong;
  }

  /** An entry is one method of one line. It must have run for one of its classes at least. */
  private List<String> unverified() throws IOException {
    Map<String, List<Probe>> byEntry = new HashMap<>();
    List<String> failedCalls = new ArrayList<>();
    probes.forEach(
        (use, overloads) -> {
          byEntry
              .computeIfAbsent(entryOf(use).line() + use.method, unused -> new ArrayList<>())
              .addAll(overloads);
          if (overloads.stream().noneMatch(Probe::ran)) {
            failedCalls.add(use.owner + " : " + use.method + " : " + failureOf(overloads));
          }
        });
    List<String> wrong = new ArrayList<>();
    Map<String, Integer> counts = new TreeMap<>();
    table.methods.forEach(
        (method, entries) -> {
          for (Entry entry : entries) {
            List<Probe> found = byEntry.getOrDefault(entry.line() + method, List.of());
            String word =
                found.stream().anyMatch(Probe::ran)
                    ? "run"
                    : ThreadProbes.cover(method, entry)
                        ? "probed"
                        : found.isEmpty() ? "absent" : "declared";
            counts.merge(word, 1, Integer::sum);
            if (!Set.of("run", "probed").contains(word)
                && entry.owners().stream().noneMatch(o -> exemptions.excuses(word, o, method))) {
              String owner = new TreeSet<>(entry.owners()).first();
              wrong.add(
                  "%s: %s : %s : %s : %s"
                      .formatted(entry.line(), word, owner, method, failureOf(found)));
            }
          }
        });
    Files.write(report("failed-calls.txt"), failedCalls);
    System.out.printf(
        "Entries: %s. Of %d methods of single classes, %d ran.%n",
        counts, probes.size(), probes.size() - failedCalls.size());
    return wrong;
  }

  private static String failureOf(List<Probe> overloads) {
    return overloads.stream()
        .flatMap(probe -> probe.recordings().stream())
        .map(recording -> String.valueOf(recording.failure).lines().findFirst().orElse(""))
        .findFirst()
        .orElse("not called");
  }

  private Entry entryOf(Use use) {
    return Objects.requireNonNull(table.entryFor(use.owner, use.method));
  }

  private static Path report(String name) throws IOException {
    return Files.createDirectories(Checkout.file("server/target/probes")).resolve(name);
  }
}
