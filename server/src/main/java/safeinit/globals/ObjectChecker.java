package safeinit.globals;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import safeinit.core.Bodies;
import safeinit.evaluation.Containment;
import safeinit.finding.Fault;
import safeinit.finding.Rule;
import safeinit.query.Derivation;
import safeinit.query.Engine;
import safeinit.symbols.ClassSymbol;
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

  public ObjectChecker(Program program, Bodies bodies, boolean strict) {
    this.engine = program.engine();
    this.bodies = bodies;
    this.strict = strict;
    // Objects that read each other's fields are evaluated together, up from empty heaps.
    outcomes = new Derivation<>(engine, this::check, object -> Outcome.NONE);
    exports =
        new Derivation<>(engine, object -> outcomes.of(object).exports(), object -> Exports.NONE);
    dependencies =
        new Derivation<>(
            engine,
            object ->
                Containment.attempt(() -> outcomes.of(object).dependencies(), cause -> List.of()));
    faults = new Derivation<>(engine, object -> Containment.faultsOf(object, () -> weigh(object)));
  }

  /** All but cycles, which a {@link Schedule} finds. */
  public List<Fault> faultsOf(ClassSymbol object) {
    return faults.of(object);
  }

  /** The objects that its initializer starts itself. */
  public List<Dependency> dependenciesOf(ClassSymbol object) {
    return dependencies.of(object);
  }

  private Precision precisionFor(ClassSymbol object) {
    return strict || object.unit().isCalculus() ? Precision.PAPER : Precision.SPLIT;
  }

  private Outcome check(ClassSymbol object) {
    engine.count("objects checked");
    return analyze(object, precisionFor(object));
  }

  private Outcome analyze(ClassSymbol object, Precision precision) {
    return Containment.attempt(
        () -> new ObjectAnalysis(object, bodies, precision, exports::of).outcome(),
        cause ->
            new Outcome(List.of(Fault.incomplete(object, cause)), List.of(), Exports.NONE, false));
  }

  /** A fault that the paper's merging gives, and finer regions do not, is marked as such. */
  private List<Fault> weigh(ClassSymbol object) {
    Outcome own = outcomes.of(object);
    boolean split = precisionFor(object) == Precision.SPLIT;
    if (split ? !own.merges() : own.faults().isEmpty()) {
      return own.faults();
    }
    Outcome other = analyze(object, split ? Precision.PAPER : Precision.SPLIT);
    Outcome fine = split ? own : other;
    Set<Fault.Key> certain = fine.faults().stream().map(Fault::key).collect(Collectors.toSet());
    List<Fault> weighed = new ArrayList<>(split ? own.faults() : List.of());
    for (Fault fault : (split ? other : own).faults()) {
      boolean merged =
          fine.merges() && fault.rule() != Rule.INCOMPLETE && !certain.contains(fault.key());
      if (!split || (merged && fault.rule() == Rule.UNINITIALIZED_READ)) {
        weighed.add(merged ? fault.withCertainty(Fault.Certainty.MERGED) : fault);
      }
    }
    return weighed;
  }
}
