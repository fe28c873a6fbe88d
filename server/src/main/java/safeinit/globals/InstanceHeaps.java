package safeinit.globals;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import safeinit.core.Bodies;
import safeinit.evaluation.Containment;
import safeinit.evaluation.Observer;
import safeinit.finding.Fault;
import safeinit.finding.Rule;
import safeinit.query.Derivation;
import safeinit.query.Engine;
import safeinit.query.LimitExceeded;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Member;

/**
 * Constructs an instance of a class with the object checker's heap.
 *
 * <p>The class checker has no heap, so it loses a callback that a constructor stores in a var, an
 * array or a collection. For the few classes that do this, the construction is run a second time
 * here, as if the instance were a global object. Only what this construction makes is known: the
 * class's parameters and other objects' fields lead nowhere.
 */
public final class InstanceHeaps {
  private final Engine engine;
  private final Bodies bodies;
  private final Function<ClassSymbol, Set<Member>> safeFields;
  private final Derivation<ClassSymbol, List<Fault>> faults;

  /** {@code safeFields} gives those that nothing can use early. */
  public InstanceHeaps(
      Engine engine, Bodies bodies, Function<ClassSymbol, Set<Member>> safeFields) {
    this.safeFields = safeFields;
    this.engine = engine;
    this.bodies = bodies;
    this.faults = new Derivation<>(engine, cls -> Containment.faultsOf(cls, () -> construct(cls)));
  }

  /** The early reads and lost writes whose paths need no assumption. */
  public List<Fault> faultsOf(ClassSymbol cls) {
    return faults.of(cls);
  }

  private List<Fault> construct(ClassSymbol cls) {
    engine.markCostly();
    engine.count("classes constructed with a heap");
    Outcome outcome;
    try {
      outcome =
          new ObjectAnalysis(
                  cls,
                  bodies,
                  AnalysisOptions.forExtraSearch(Precision.FINE, Extent.UNTIL_ASSIGNED),
                  other -> Exports.NONE,
                  Observer.nobody())
              .disregarding(safeFields.apply(cls))
              .outcome();
    } catch (LimitExceeded exceeded) {
      // The class checker's note on the stored value stands.

      return List.of();
    }
    return outcome.faults().stream()
        .filter(
            fault ->
                fault.rule() == Rule.UNINITIALIZED_READ || fault.rule() == Rule.OVERWRITTEN_WRITE)
        .filter(fault -> fault.assumption() == null)
        .toList();
  }
}
