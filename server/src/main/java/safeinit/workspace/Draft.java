package safeinit.workspace;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import safeinit.evaluation.Containment;
import safeinit.finding.Fault;
import safeinit.finding.Finding;
import safeinit.source.SourceFile;
import safeinit.symbols.ClassSymbol;
import safeinit.workspace.KnownFindings.Entry;
import safeinit.workspace.KnownFindings.Mark;

/**
 * What can be said of a file within an allowance of work.
 *
 * <p>If its check ends in time, these are its findings. Otherwise they are its syntax errors, the
 * findings of those of its classes whose checks did end, and all earlier findings that these checks
 * do not rule out. So a new warning shows at once, and a standing one does not vanish only to come
 * back.
 */
public record Draft(KnownFindings known, Stage stage) {
  /** What the file's check is waiting for. */
  public enum Stage {
    SEVERAL_CLASSES,
    ONE_CLASS,
    OTHER_FILES,
    COMPLETE
  }

  /**
   * Checks a file of the analysis's snapshot.
   *
   * @param earlier the findings of this text, or of one before it
   * @param own for the file's own classes
   * @param rest gives the allowance for whatever is left after that, which may be the same one
   */
  public static Draft of(
      Analysis analysis,
      String path,
      KnownFindings earlier,
      Allowance own,
      Supplier<Allowance> rest) {
    Project project = analysis.projectOf(path);
    SourceFile file = project.unit(path).tree().file();
    if (file.isCalculus()) {
      return new Draft(KnownFindings.of(file, analysis.findingsIn(path)), Stage.COMPLETE);
    }
    int focus = TextChange.between(earlier.file(), file).replaced().start();
    // A failure here is reported by the complete check.
    OwnChecks checks =
        Containment.attempt(
            () -> OwnChecks.run(project, path, focus, own),
            cause -> new OwnChecks(project, Map.of(), Optional.empty()));
    List<Finding> findings = new ArrayList<>();
    if (rest.get().attempt(1, () -> findings.addAll(analysis.findingsIn(path)))) {
      return new Draft(withCauses(project, path, findings), Stage.COMPLETE);
    }
    Stage stage =
        switch (checks.unfinished().map(List::size).orElse(Integer.MAX_VALUE)) {
          case 0 -> Stage.OTHER_FILES;
          case 1 -> Stage.ONE_CLASS;
          default -> Stage.SEVERAL_CLASSES;
        };
    return new Draft(merge(earlier.movedTo(file), checks, analysis.snapshot().settings()), stage);
  }

  /** Checks the file to the end, however long that takes. */
  public static Draft complete(Analysis analysis, String path) {
    return new Draft(
        withCauses(analysis.projectOf(path), path, analysis.findingsIn(path)), Stage.COMPLETE);
  }

  /** The fault behind one of the findings. It waits for other files only if the finding does. */
  public Optional<Fault> faultBehind(Finding finding, Project project) {
    String path = known.file().path();
    Mark mark = Mark.of(finding);
    Set<String> causes =
        known.checked().stream()
            .filter(entry -> entry.finding().equals(finding))
            .flatMap(entry -> entry.causes().stream())
            .collect(Collectors.toSet());
    Stream<Fault> candidates =
        causes.isEmpty()
            ? project.faultsIn(path).stream()
            : project.inventory().classesIn(project.unit(path)).stream()
                .filter(cls -> causes.contains(cls.qualifiedName()))
                .flatMap(cls -> OwnChecks.faultsOf(project, cls).stream());
    // A standing finding may be worded for an earlier text, so equal words are only preferred.
    Optional<Fault> found = Optional.empty();
    for (Fault fault : candidates.toList()) {
      Optional<Finding> own = project.findingOf(fault).filter(it -> Mark.of(it).equals(mark));
      if (own.isPresent() && finding.problem().startsWith(own.get().problem())) {
        return Optional.of(fault);
      }
      if (own.isPresent() && found.isEmpty()) {
        found = Optional.of(fault);
      }
    }
    return found;
  }

  private static KnownFindings merge(KnownFindings standing, OwnChecks checks, Settings settings) {
    Project project = checks.project();
    FileReport report =
        new FileReport(project.unit(standing.file().path()), project, project.locator(), settings);
    List<Finding> syntax = report.findingsOf(List.of());
    Map<Mark, Set<String>> causes = checks.causes();
    List<Entry> entries = new ArrayList<>();
    Set<Mark> shown = new HashSet<>();
    syntax.forEach(finding -> shown.add(Mark.of(finding)));
    for (Entry entry : standing.checked()) {
      Mark mark = Mark.of(entry.finding());
      boolean gone =
          !entry.causes().isEmpty() && !causes.containsKey(mark) && checks.covers(entry.causes());
      // It is kept in place of a fresh one, whose words might lack what other classes add to them.
      if (!gone && syntax.stream().map(Mark::of).noneMatch(mark::equals)) {
        entries.add(entry);
        shown.add(mark);
      }
    }
    for (Finding finding : report.findingsOf(checks.certainFaults())) {
      if (!shown.contains(Mark.of(finding))) {
        entries.add(new Entry(finding, causes.getOrDefault(Mark.of(finding), Set.of())));
      }
    }
    return new KnownFindings(standing.file(), syntax, entries);
  }

  private static KnownFindings withCauses(Project project, String path, List<Finding> findings) {
    KnownFindings plain = KnownFindings.of(project.unit(path).tree().file(), findings);
    if (plain.checked().isEmpty() || plain.file().isCalculus()) {
      return plain;
    }
    Map<Mark, Set<String>> causes =
        Containment.attempt(() -> causesIn(project, path), cause -> Map.of());
    return new KnownFindings(
        plain.file(),
        plain.syntax(),
        plain.checked().stream()
            .map(Entry::finding)
            .map(finding -> new Entry(finding, causes.getOrDefault(Mark.of(finding), Set.of())))
            .toList());
  }

  /**
   * Leaves out each place that has a fault from anything but the checks of the file's own classes.
   */
  private static Map<Mark, Set<String>> causesIn(Project project, String path) {
    Map<Mark, Set<String>> causes = new HashMap<>();
    Set<Mark> shared = new HashSet<>();
    for (Fault fault : project.faultsIn(path)) {
      Optional<Mark> mark = project.findingOf(fault).map(Mark::of);
      ClassSymbol entry = fault.entry();
      if (entry.unit() == project.unit(path)
          && OwnChecks.faultsOf(project, entry).contains(fault)) {
        mark.ifPresent(
            place ->
                causes
                    .computeIfAbsent(place, unused -> new HashSet<>())
                    .add(entry.qualifiedName()));
      } else {
        mark.ifPresent(shared::add);
      }
    }
    causes.keySet().removeAll(shared);
    return causes;
  }
}
