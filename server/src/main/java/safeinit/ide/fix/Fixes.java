package safeinit.ide.fix;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import safeinit.finding.Finding;
import safeinit.finding.Rule;
import safeinit.source.Location;
import safeinit.source.Span;
import safeinit.workspace.Analysis;
import safeinit.workspace.Project;
import safeinit.workspace.Snapshot;

/**
 * Finds the fixes that are proven to work. Editors ask at every move of the cursor, so the answers
 * are kept until the snapshot changes.
 */
public final class Fixes {
  /** In the order that they are offered. */
  private static final List<Function<Problem, Optional<Plan>>> REMEDIES =
      List.of(
          AddRegions::plan,
          RaiseWiden::plan,
          MoveField::plan,
          RemoveInitialValue::plan,
          MakeLazy::plan,
          MakeDef::plan,
          Suppress::plan);

  /** A fix, and the finding that it was proven for. */
  public record Offer(Finding finding, Fix fix) {}

  private record Key(String path, Span span, Rule rule, String problem) {
    static Key of(Finding finding) {
      Location place = finding.location();
      return new Key(place.file().path(), place.span(), finding.rule(), finding.problem());
    }
  }

  private final Map<Key, List<Fix>> known = new HashMap<>();
  private @Nullable Snapshot knownFor;

  /** For the findings that touch the range. Those that only silence come last. */
  public List<Offer> in(Analysis analysis, String path, Span range) {
    if (!analysis.snapshot().equals(knownFor)) {
      known.clear();
      knownFor = analysis.snapshot();
    }
    Map<Fix, Offer> offers = new LinkedHashMap<>();
    for (Finding finding : analysis.findingsIn(path)) {
      Span span = finding.location().span();
      if (span.start() <= range.end() && range.start() <= span.end()) {
        known
            .computeIfAbsent(Key.of(finding), unused -> prove(analysis, finding))
            .forEach(fix -> offers.putIfAbsent(fix, new Offer(finding, fix)));
      }
    }
    return offers.values().stream()
        .sorted(Comparator.comparing(offer -> offer.fix().silences()))
        .toList();
  }

  private static List<Fix> prove(Analysis analysis, Finding finding) {
    List<Plan> plans =
        problemOf(analysis, finding).stream()
            .flatMap(problem -> REMEDIES.stream().flatMap(remedy -> remedy.apply(problem).stream()))
            .toList();
    Trial trial = new Trial(analysis, finding);
    return plans.stream()
        .flatMap(plan -> plan.search(trial).filter(trial::proves).stream())
        .toList();
  }

  private static Optional<Problem> problemOf(Analysis analysis, Finding finding) {
    if (finding.rule().marksUncheckedCode()) {
      return Optional.empty();
    }
    Key key = Key.of(finding);
    Project project = analysis.projectOf(key.path());
    return project.faultsIn(key.path()).stream()
        .filter(fault -> project.findingOf(fault).map(Key::of).equals(Optional.of(key)))
        .findFirst()
        .map(
            fault -> new Problem(project, fault, finding, analysis.snapshot().settings().strict()));
  }
}
