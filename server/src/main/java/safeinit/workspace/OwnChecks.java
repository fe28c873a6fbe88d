package safeinit.workspace;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import safeinit.finding.Fault;
import safeinit.finding.Rule;
import safeinit.source.Span;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Member;
import safeinit.workspace.KnownFindings.Mark;

/**
 * The checks of one file's own classes and objects, as far as they have got. They leave out what
 * only the rest of the workspace can tell: the faults that subclasses meet, cycles of objects, and
 * which of several classes reports a fault in code that they share.
 *
 * @param finished the faults of each class whose check has ended
 * @param unfinished the others; absent if the allowance was spent before the classes were even
 *     listed
 */
record OwnChecks(
    Project project,
    Map<ClassSymbol, List<Fault>> finished,
    Optional<List<ClassSymbol>> unfinished) {
  /**
   * No class may use more than this share of what is left, so a costly one leaves time for the
   * rest.
   */
  private static final double SHARE_OF_ONE_CLASS = 0.5;

  /**
   * Starts with the classes nearest to an offset, where an edit is likeliest to have changed
   * something.
   */
  static OwnChecks run(Project project, String path, int focus, Allowance allowance) {
    List<ClassSymbol> classes = new ArrayList<>();
    Runnable listing =
        () ->
            classes.addAll(nearestFirst(project.inventory().classesIn(project.unit(path)), focus));
    if (!allowance.attempt(1, listing)) {
      return new OwnChecks(project, Map.of(), Optional.empty());
    }
    Map<ClassSymbol, List<Fault>> finished = new LinkedHashMap<>();
    List<ClassSymbol> unfinished = new ArrayList<>();
    for (ClassSymbol cls : classes) {
      if (allowance.isSpent()
          || !allowance.attempt(
              SHARE_OF_ONE_CLASS, () -> finished.put(cls, faultsOf(project, cls)))) {
        unfinished.add(cls);
      }
    }
    return new OwnChecks(project, finished, Optional.of(unfinished));
  }

  /**
   * A local class goes with the class around it, since finding its own position means lowering
   * again.
   */
  private static List<ClassSymbol> nearestFirst(List<ClassSymbol> classes, int focus) {
    Map<ClassSymbol, Integer> distances = new HashMap<>();
    int distance = 0;
    for (ClassSymbol cls : classes) {
      if (!cls.isInBody()) {
        Span span = cls.span();
        distance = Math.max(Math.abs(span.start() - focus), Math.abs(span.end() - focus));
        distance = span.contains(focus) ? -Integer.MAX_VALUE + distance : distance;
      }
      distances.put(cls, cls.isInBody() ? Math.max(distance, 0) : distance);
    }
    return classes.stream().sorted(Comparator.comparing(distances::get)).toList();
  }

  static List<Fault> faultsOf(Project project, ClassSymbol cls) {
    List<Fault> faults = new ArrayList<>(project.checks().classes().faultsOf(cls));
    if (cls.isGlobalObject()) {
      faults.addAll(project.checks().objects().faultsOf(cls));
    }
    return faults;
  }

  /** The faults that are sure to be reported in the file of the class that met them. */
  List<Fault> certainFaults() {
    return finished.values().stream()
        .flatMap(List::stream)
        .filter(OwnChecks::needsNoOtherFile)
        .filter(fault -> FaultSites.of(fault).member().unit() == fault.entry().unit())
        .toList();
  }

  private static boolean needsNoOtherFile(Fault fault) {
    Member field = fault.field();
    return (field == null || fault.rule() == Rule.FOREIGN_MUTABLE_STATE)
        ? fault.offence().member().owner() == fault.entry()
        : fault.entry().derivesFrom(field.owner());
  }

  /**
   * For each place where the finished checks have a fault, the names of the classes that meet it.
   */
  Map<Mark, Set<String>> causes() {
    Map<Mark, Set<String>> causes = new HashMap<>();
    finished.forEach(
        (cls, faults) -> {
          for (Fault fault : faults) {
            project
                .findingOf(fault)
                .ifPresent(
                    finding ->
                        causes
                            .computeIfAbsent(Mark.of(finding), unused -> new HashSet<>())
                            .add(cls.qualifiedName()));
          }
        });
    return causes;
  }

  /** Whether the checks of all classes with these names have ended. */
  boolean covers(Set<String> names) {
    if (unfinished.isEmpty()) {
      return false;
    }
    List<ClassSymbol> pending = unfinished.get();
    // A class that is no longer there may have been renamed, and be among the pending ones.
    return pending.isEmpty()
        || (pending.stream().noneMatch(cls -> names.contains(cls.qualifiedName()))
            && finished.keySet().stream()
                .map(ClassSymbol::qualifiedName)
                .collect(Collectors.toSet())
                .containsAll(names));
  }
}
