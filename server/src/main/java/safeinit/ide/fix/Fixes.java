package safeinit.ide.fix;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import safeinit.finding.Fault;
import safeinit.finding.Finding;
import safeinit.finding.Rule;
import safeinit.source.Location;
import safeinit.source.Span;
import safeinit.workspace.Analysis;
import safeinit.workspace.Draft;
import safeinit.workspace.Project;
import safeinit.workspace.Snapshot;

/**
 * Finds fixes, and proves that they work: all at once, or each when it is chosen from the {@link
 * #candidates}. Editors ask at every move of the cursor, so the answers are kept until the snapshot
 * changes.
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

  /** A fix that has not been proven yet. */
  public record Candidate(Finding finding, String title, boolean silences) {}

  private record Key(String path, Span span, Rule rule, String problem) {
    static Key of(Finding finding) {
      Location place = finding.location();
      return new Key(place.file().path(), place.span(), finding.rule(), finding.problem());
    }
  }

  private final Map<Key, List<Fix>> known = new HashMap<>();
  private final Map<Key, List<Plan>> planned = new HashMap<>();

  /** By a finding and the title of a plan for it. */
  private final Map<Key, Map<String, Optional<Fix>>> tried = new HashMap<>();

  private @Nullable Snapshot knownFor;

  /** The proven fixes for the findings that touch the range. Those that only silence come last. */
  public List<Offer> in(Analysis analysis, String path, Span range) {
    forgetOtherSnapshots(analysis);
    Map<Fix, Offer> offers = new LinkedHashMap<>();
    for (Finding finding : analysis.findingsIn(path)) {
      if (touches(finding, range)) {
        known
            .computeIfAbsent(Key.of(finding), unused -> prove(analysis, finding, title -> true))
            .forEach(fix -> offers.putIfAbsent(fix, new Offer(finding, fix)));
      }
    }
    return offers.values().stream()
        .sorted(Comparator.comparing(offer -> offer.fix().silences()))
        .toList();
  }

  /** Like {@link #in}, but checks no edited text. It leaves out what {@link #prove} has refused. */
  public List<Candidate> candidates(Analysis analysis, Draft draft, Span range) {
    forgetOtherSnapshots(analysis);
    Map<Plan, Candidate> candidates = new LinkedHashMap<>();
    for (Finding finding : draft.known().findings()) {
      if (touches(finding, range) && !finding.rule().marksUncheckedCode()) {
        Key key = Key.of(finding);
        Project project = analysis.projectOf(key.path());
        for (Plan plan :
            planned.computeIfAbsent(
                key, unused -> plans(analysis, finding, draft.faultBehind(finding, project)))) {
          Optional<Fix> proof = tried.getOrDefault(key, Map.of()).get(plan.title());
          if (proof == null || proof.isPresent()) {
            boolean silences = plan instanceof Plan.Ready ready && ready.fix().silences();
            candidates.putIfAbsent(plan, new Candidate(finding, plan.title(), silences));
          }
        }
      }
    }
    return candidates.values().stream().sorted(Comparator.comparing(Candidate::silences)).toList();
  }

  /** The fix that a candidate with this title stands for, if it works in the present snapshot. */
  public Optional<Fix> prove(Analysis analysis, String path, Rule rule, Span span, String title) {
    forgetOtherSnapshots(analysis);
    return analysis.findingsIn(path).stream()
        .filter(finding -> finding.rule() == rule && finding.location().span().equals(span))
        .flatMap(
            finding ->
                tried
                    .computeIfAbsent(Key.of(finding), unused -> new HashMap<>())
                    .computeIfAbsent(
                        title,
                        unused -> prove(analysis, finding, title::equals).stream().findFirst())
                    .stream())
        .findFirst();
  }

  /** Whether the draft has a finding that the range could have fixes for. */
  public static boolean hasFindingAt(Draft draft, Span range) {
    return draft.known().checked().stream().anyMatch(entry -> touches(entry.finding(), range));
  }

  private void forgetOtherSnapshots(Analysis analysis) {
    if (!analysis.snapshot().equals(knownFor)) {
      known.clear();
      planned.clear();
      tried.clear();
      knownFor = analysis.snapshot();
    }
  }

  private static boolean touches(Finding finding, Span range) {
    Span span = finding.location().span();
    return span.start() <= range.end() && range.start() <= span.end();
  }

  private static List<Plan> plans(Analysis analysis, Finding finding, Optional<Fault> fault) {
    Project project = analysis.projectOf(finding.location().file().path());
    return fault
        .map(cause -> new Problem(project, cause, finding, analysis.snapshot().settings().strict()))
        .stream()
        .flatMap(problem -> REMEDIES.stream().flatMap(remedy -> remedy.apply(problem).stream()))
        .toList();
  }

  private static List<Fix> prove(Analysis analysis, Finding finding, Predicate<String> isWanted) {
    List<Plan> plans = plans(analysis, finding, faultBehind(analysis, finding));
    Trial trial = new Trial(analysis, finding);
    return plans.stream()
        .filter(plan -> isWanted.test(plan.title()))
        .flatMap(plan -> plan.search(trial).filter(trial::proves).stream())
        .toList();
  }

  private static Optional<Fault> faultBehind(Analysis analysis, Finding finding) {
    if (finding.rule().marksUncheckedCode()) {
      return Optional.empty();
    }
    Key key = Key.of(finding);
    Project project = analysis.projectOf(key.path());
    return project.faultsIn(key.path()).stream()
        .filter(fault -> project.findingOf(fault).map(Key::of).equals(Optional.of(key)))
        .findFirst();
  }
}
