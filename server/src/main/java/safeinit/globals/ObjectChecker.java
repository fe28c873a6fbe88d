package safeinit.globals;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import safeinit.core.Assumption;
import safeinit.core.Bodies;
import safeinit.evaluation.Containment;
import safeinit.evaluation.DelayedInit;
import safeinit.evaluation.Fields;
import safeinit.evaluation.Observer;
import safeinit.finding.Fault;
import safeinit.finding.Rule;
import safeinit.finding.Severity;
import safeinit.query.Derivation;
import safeinit.query.Engine;
import safeinit.query.LimitExceeded;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Member;
import safeinit.symbols.Program;

/**
 * Checks each global object on its own, and keeps the outcome until something that it read changes.
 */
public final class ObjectChecker {
  private final Engine engine;
  private final Bodies bodies;
  private final boolean strict;
  private final Derivation<ClassSymbol, Outcome> outcomes;
  private final Derivation<ClassSymbol, Exports> exports;
  private final Derivation<ClassSymbol, List<Dependency>> dependencies;
  private final Derivation<ClassSymbol, List<Fault>> faults;
  private final AppMentions mentions;
  private final AppFields appFields;
  private final OutOfTurn outOfTurn = new OutOfTurn();

  public ObjectChecker(Program program, Bodies bodies, boolean strict) {
    this.engine = program.engine();
    this.bodies = bodies;
    this.strict = strict;
    // Objects that read each other's fields are evaluated together, up from empty heaps.
    outcomes = new Derivation<>(engine, this::check, object -> seed(Outcome.NONE));
    exports =
        new Derivation<>(
            engine, object -> outcomes.of(object).exports(), object -> seed(Exports.NONE));
    dependencies =
        new Derivation<>(
            engine, object -> Containment.attempt(() -> startedBy(object), cause -> List.of()));
    faults = new Derivation<>(engine, object -> Containment.faultsOf(object, () -> weigh(object)));
    mentions = new AppMentions(program);
    appFields = new AppFields(program, bodies, mentions, outcomes::of, this::launch);
  }

  /** Checks the object before its turn, if that is sure to give the same outcome. */
  public void checkOutOfTurn(ClassSymbol object) {
    outOfTurn.attempt(() -> faultsOf(object));
  }

  private <T> T seed(T empty) {
    outOfTurn.meetCycle();
    return empty;
  }

  public AppFields appFields() {
    return appFields;
  }

  /** A run that is too long to follow proves nothing, so it counts as the initializer alone. */
  private Outcome launch(ClassSymbol object, @Nullable Member main) {
    engine.markCostly();
    AnalysisOptions options = AnalysisOptions.forExtraSearch(Precision.SPLIT, Extent.WHOLE_RUN);
    try {
      return new ObjectAnalysis(object, bodies, options, exports::of, Observer.nobody())
          .outcome(main);
    } catch (LimitExceeded exceeded) {
      return outcomes.of(object);
    }
  }

  /** All but cycles, which a {@link Schedule} finds. */
  public List<Fault> faultsOf(ClassSymbol object) {
    return faults.of(object);
  }

  /** The objects that its initializer starts itself. */
  public List<Dependency> dependenciesOf(ClassSymbol object) {
    return dependencies.of(object);
  }

  FieldUses fieldUsesOf(ClassSymbol object) {
    return outcomes.of(object).fieldUses();
  }

  /**
   * A delayed body runs once its object is initialized, so what it starts cannot deadlock with it.
   * Such a start counts only if the other object then reads a field that the body has yet to
   * assign.
   */
  private List<Dependency> startedBy(ClassSymbol object) {
    FieldUses own = fieldUsesOf(object);
    return outcomes.of(object).dependencies().stream()
        .filter(
            start ->
                start.stage() != Dependency.Stage.DELAYED_BODY
                    || own.isReadEarlyThrough(start, object, outcomes::of))
        .toList();
  }

  /** The members that its initializer calls, and the constructors of what it makes. */
  public Set<Member> membersEnteredBy(ClassSymbol object) {
    return outcomes.of(object).entered();
  }

  /** Analyzes the object once more, for the values of the expressions that its initializer runs. */
  public void observe(ClassSymbol object, Observer<Ref> observer) {
    new ObjectAnalysis(
            object, bodies, options(precisionFor(object), Extent.WHOLE_RUN), exports::of, observer)
        .outcome();
  }

  private Precision precisionFor(ClassSymbol object) {
    return strict || object.unit().isCalculus() ? Precision.PAPER : Precision.SPLIT;
  }

  private AnalysisOptions options(Precision precision, Extent extent) {
    return new AnalysisOptions(
        precision,
        strict,
        extent,
        precision == Precision.FINE
            ? AnalysisOptions.SECOND_OPINION_LIMIT
            : AnalysisOptions.USUAL_LIMIT);
  }

  private Outcome check(ClassSymbol object) {
    engine.markCostly();
    engine.count("objects checked");
    return contained(object, () -> run(object, options(precisionFor(object), extentFor(object))));
  }

  private Extent extentFor(ClassSymbol object) {
    if (precisionFor(object) == Precision.PAPER) {
      return Extent.WHOLE_RUN;
    }
    boolean hasNothingToFind =
        DelayedInit.isApp(object)
            && !Fields.toAssign(object, bodies).isEmpty()
            && !ForwardUses.mayOccurIn(object, bodies)
            && !mentions.isSelected(object);
    return hasNothingToFind ? Extent.WITHOUT_DELAYED_BODY : Extent.INITIALIZER;
  }

  private Outcome analyze(ClassSymbol object, AnalysisOptions options) {
    return contained(object, () -> run(object, options));
  }

  private Outcome run(ClassSymbol object, AnalysisOptions options) {
    return new ObjectAnalysis(object, bodies, options, exports::of, Observer.nobody()).outcome();
  }

  private static Outcome contained(ClassSymbol object, Supplier<Outcome> analysis) {
    return Containment.attempt(
        analysis,
        cause ->
            new Outcome(
                List.of(Fault.incomplete(object, cause)),
                List.of(),
                FieldUses.NONE,
                Exports.NONE,
                false,
                Set.of()));
  }

  /**
   * Holds an object's faults against the finest analysis. What the paper's merging gives and that
   * one does not is marked, since regions would remove it.
   */
  private List<Fault> weigh(ClassSymbol object) {
    Outcome own = outcomes.of(object);
    boolean byPaper = precisionFor(object) == Precision.PAPER;
    Map<Fault.Key, Fault> candidates = new LinkedHashMap<>();
    own.faults().forEach(fault -> candidates.put(fault.key(), fault));
    if (!byPaper && own.merges()) {
      analyze(object, AnalysisOptions.forExtraSearch(Precision.PAPER, Extent.UNTIL_ASSIGNED))
          .faults()
          .stream()
          .filter(fault -> fault.rule() == Rule.UNINITIALIZED_READ && fault.assumption() == null)
          .forEach(fault -> candidates.putIfAbsent(fault.key(), fault));
    }
    if (candidates.values().stream().noneMatch(fault -> isWorthWeighing(fault, byPaper))) {
      return own.faults();
    }
    Outcome fine =
        analyze(object, options(Precision.FINE, byPaper ? Extent.WHOLE_RUN : Extent.INITIALIZER));
    if (fine.faults().stream().anyMatch(fault -> fault.rule() == Rule.INCOMPLETE)) {
      return own.faults();
    }
    Set<Fault.Key> confirmed =
        fine.faults().stream()
            .filter(fault -> strict || fault.assumption() == null)
            .map(Fault::key)
            .collect(Collectors.toSet());
    List<Fault> weighed = new ArrayList<>();
    for (Fault fault : candidates.values()) {
      if (confirmed.contains(fault.key()) || !isWorthWeighing(fault, byPaper)) {
        weighed.add(fault);
      } else if (fine.merges()) {
        weighed.add(
            fault.assuming(new Assumption(Assumption.Kind.MERGED_OBJECTS, fault.offence(), "")));
      } else if (byPaper) {
        weighed.add(fault);
      }
    }
    return weighed;
  }

  private static boolean isWorthWeighing(Fault fault, boolean byPaper) {
    return byPaper
        ? fault.rule() != Rule.INCOMPLETE
        : fault.rule().usualSeverity() != Severity.INFO && fault.assumption() == null;
  }
}
