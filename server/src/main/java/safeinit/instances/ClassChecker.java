package safeinit.instances;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import safeinit.core.Bodies;
import safeinit.evaluation.Containment;
import safeinit.evaluation.Fields;
import safeinit.evaluation.Inventory;
import safeinit.finding.Fault;
import safeinit.finding.Rule;
import safeinit.query.Derivation;
import safeinit.query.Engine;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Program;

/** Checks each class on its own, and keeps its faults until something that it read changes. */
public final class ClassChecker {
  private record Verdict(List<Fault> faults, Summaries used, boolean losesTrack) {}

  private final Engine engine;
  private final Inventory inventory;
  private final Summaries summaries;
  private final Summaries nearby;
  private final Summaries shallow;
  private final Derivation<ClassSymbol, Verdict> verdicts;
  private final Derivation<ClassSymbol, List<Fault>> lazyFaults;

  public ClassChecker(Program program, Bodies bodies, Inventory inventory, boolean strict) {
    this.engine = program.engine();
    this.inventory = inventory;
    this.summaries =
        new Summaries(
            program, bodies, inventory, strict ? Discipline.STRICT : Discipline.FOLLOWING);
    this.nearby = new Summaries(program, bodies, inventory, Discipline.NEARBY);
    this.shallow = new Summaries(program, bodies, inventory, Discipline.SHALLOW);
    this.verdicts = new Derivation<>(engine, this::check);
    this.lazyFaults = new Derivation<>(engine, this::checkLazies);
  }

  /** The faults of its construction, if it is an entry point, and those of its lazy vals. */
  public List<Fault> faultsOf(ClassSymbol cls) {
    List<Fault> found = new ArrayList<>(isEntryPoint(cls) ? verdicts.of(cls).faults() : List.of());
    found.addAll(lazyFaults.of(cls));
    return found;
  }

  /**
   * Whether its construction stores or passes something unfinished where only a heap can follow it.
   */
  public boolean needsHeap(ClassSymbol cls) {
    return isEntryPoint(cls) && verdicts.of(cls).losesTrack();
  }

  /**
   * An abstract class is checked as a part of its subclasses. If it has none, as in a library, the
   * default mode checks it as if a subclass added nothing but the abstract members.
   */
  private boolean isEntryPoint(ClassSymbol cls) {
    if (!cls.isAbstract()) {
      return !cls.isGlobalObject();
    }
    return !summaries.isStrict()
        && !cls.unit().isCalculus()
        && !Fields.toAssign(cls, summaries.bodies).isEmpty()
        && !inventory.inheritance().hasSubclass(cls);
  }

  public Summaries summaries() {
    summaries.renewBudget();
    return summaries;
  }

  /** Those that the class is checked with. */
  public Summaries summariesOf(ClassSymbol cls) {
    Summaries used = verdicts.of(cls).used();
    used.renewBudget();
    return used;
  }

  private Verdict check(ClassSymbol cls) {
    engine.count("classes checked");
    return Containment.attempt(
        () -> walk(cls),
        cause -> new Verdict(List.of(Fault.incomplete(cls, cause)), nearby, false));
  }

  private Verdict walk(ClassSymbol cls) {
    try {
      return walk(cls, summaries);
    } catch (Sprawl e) {
      return walk(cls, nearby);
    }
  }

  private static Verdict walk(ClassSymbol cls, Summaries used) {
    used.renewBudget();
    Walk walk = new Walk(cls, used);
    List<Fault> faults = walk.faults();
    return cls.isAbstract()
        ? new Verdict(
            faults.stream().filter(ClassChecker::holdsForAnySubclass).toList(), used, false)
        : new Verdict(faults, used, walk.losesTrack());
  }

  /** What an abstract method does with an unfinished value is for the subclass to show. */
  private static boolean holdsForAnySubclass(Fault fault) {
    return fault.rule() != Rule.UNSAFE_ESCAPE
        && fault.rule() != Rule.COLD_USE
        && fault.assumption() == null;
  }

  private List<Fault> checkLazies(ClassSymbol cls) {
    engine.count("classes searched for lazy cycles");
    shallow.renewBudget();
    return Containment.faultsOf(
        cls,
        () ->
            Stream.concat(
                    new LazyCycles(cls, shallow, summaries.isStrict())
                        .faults(inventory.localLazies(cls)).stream(),
                    new LazyLocks(cls, shallow).faults().stream())
                .toList());
  }
}
