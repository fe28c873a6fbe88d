package safeinit.instances;

import java.util.ArrayList;
import java.util.List;
import safeinit.core.Bodies;
import safeinit.evaluation.Containment;
import safeinit.evaluation.Inventory;
import safeinit.finding.Fault;
import safeinit.query.Derivation;
import safeinit.query.Engine;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Program;

/** Checks each class on its own, and keeps its faults until something that it read changes. */
public final class ClassChecker {
  private final Engine engine;
  private final Inventory inventory;
  private final Summaries summaries;
  private final Summaries shallow;
  private final Derivation<ClassSymbol, List<Fault>> faults;
  private final Derivation<ClassSymbol, List<Fault>> lazyFaults;

  public ClassChecker(Program program, Bodies bodies, Inventory inventory, boolean strict) {
    this.engine = program.engine();
    this.inventory = inventory;
    this.summaries = new Summaries(program, bodies, inventory, strict ? Discipline.STRICT : Discipline.FOLLOWING);
 this.shallow = new Summaries(program, bodies, inventory, Discipline.SHALLOW);
    this.faults = new Derivation<>(engine, this::check);
    this.lazyFaults = new Derivation<>(engine, this::checkLazies);
  }

  /**
   * Abstract classes and global objects are not constructed here, but their lazy vals are tried.
   */
  public List<Fault> faultsOf(ClassSymbol cls) {
    List<Fault> found =
        new ArrayList<>(cls.isAbstract() || cls.isGlobalObject() ? List.of() : faults.of(cls));
    found.addAll(lazyFaults.of(cls));
    return found;
  }

  public Summaries summaries() {
    return summaries;
  }

  private List<Fault> check(ClassSymbol cls) {
    engine.count("classes checked");
    summaries.renewBudget();
    return Containment.faultsOf(cls, () -> new Walk(cls, summaries).faults());
  }

  private List<Fault> checkLazies(ClassSymbol cls) {
    shallow.renewBudget();
    return Containment.faultsOf(
        cls, () -> new LazyCycles(cls, shallow).faults(inventory.localLazies(cls)));
  }
}
