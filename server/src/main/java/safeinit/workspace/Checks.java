package safeinit.workspace;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import safeinit.core.Bodies;
import safeinit.evaluation.Containment;
import safeinit.evaluation.Inventory;
import safeinit.finding.Fault;
import safeinit.finding.Rule;
import safeinit.globals.ObjectChecker;
import safeinit.globals.Schedule;
import safeinit.instances.ClassChecker;
import safeinit.query.Derivation;
import safeinit.query.Query;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Member;
import safeinit.symbols.Program;
import safeinit.symbols.SourceUnit;

/** Both checkers under one discipline, and what it takes to report each fault just once. */
public final class Checks {
  private final Program program;
  private final Inventory inventory;
  private final ClassChecker classes;
  private final ObjectChecker objects;
  private final Derivation<SourceUnit, List<Fault>> faults;
  private final Query<Map<Fault.Key, ClassSymbol>> reporters;
  private final Reach reach;
  private Schedule schedule;

  Checks(Program program, Bodies bodies, Inventory inventory, boolean strict) {
    this.program = program;
    this.inventory = inventory;
    this.classes = new ClassChecker(program, bodies, inventory, strict);
    this.objects = new ObjectChecker(program, bodies, strict);
    this.reach = new Reach(program, inventory, classes, objects);
    this.schedule = new Schedule(objects);
    this.faults = new Derivation<>(program.engine(), this::gather);
    this.reporters = new Query<>(program.engine(), this::chooseReporters, null);
  }

  public ClassChecker classes() {
    return classes;
  }

  public ObjectChecker objects() {
    return objects;
  }

  public Schedule schedule() {
    return schedule;
  }

  public Reach reach() {
    return reach;
  }

  void forgetSchedule() {
    schedule = new Schedule(objects);
  }

  /** The faults that this file's classes and objects are the ones to report. */
  List<Fault> faultsIn(SourceUnit unit) {
    List<Fault> own = faults.of(unit);
    Map<Fault.Key, ClassSymbol> nearest = choose(own);
    List<Fault> reported = new ArrayList<>();
    for (Fault fault : own) {
      // Only a fault that lies wholly in other classes needs a look at other files.
      if (nearest.get(fault.key()) == fault.entry()
          && (distance(fault) < Distance.ELSEWHERE
              || fault.rule() == Rule.FOREIGN_MUTABLE_STATE
              || reporterOf(fault) == fault.entry())) {
        reported.add(fault);
      }
    }
    for (ClassSymbol cls : inventory.classesIn(unit)) {
      if (cls.isGlobalObject()) {
        schedule.cycleOf(cls).ifPresent(reported::add);
      }
    }
    return reported;
  }

  private @Nullable ClassSymbol reporterOf(Fault fault) {
    program.engine().spreadChanges();
    return reporters.get().get(fault.key());
  }

  private List<Fault> gather(SourceUnit unit) {
    List<Fault> found = new ArrayList<>();
    for (ClassSymbol cls : inventory.classesIn(unit)) {
      found.addAll(classes.faultsOf(cls));
      if (cls.isGlobalObject()) {
        found.addAll(objects.faultsOf(cls));
      }
    }
    // Else an heir that cannot report the fault could be chosen over one that can.
    found.removeIf(Blame::liesWithLibrary);
    return found;
  }

  private Map<Fault.Key, ClassSymbol> chooseReporters() {
    List<Fault> all = new ArrayList<>();
    for (SourceUnit unit : program.units()) {
      all.addAll(Containment.attempt(() -> faults.of(unit), cause -> List.of()));
    }
    return choose(all);
  }

  /**
   * Of the entry points that meet one fault, the nearest to it reports it; of equals, the first.
   */
  private static Map<Fault.Key, ClassSymbol> choose(List<Fault> faults) {
    Map<Fault.Key, Fault> best = new HashMap<>();
    for (Fault fault : faults) {
      best.merge(fault.key(), fault, (one, other) -> distance(other) < distance(one) ? other : one);
    }
    Map<Fault.Key, ClassSymbol> reporters = new HashMap<>();
    best.forEach((key, fault) -> reporters.put(key, fault.entry()));
    return reporters;
  }

  /** How far a fault is from the class that met it. */
  private static final class Distance {
    static final int OWN_FIELD = 0;
    static final int OWN_CODE = 1;
    static final int ELSEWHERE = 2;

    private Distance() {}
  }

  private static int distance(Fault fault) {
    Member field = fault.field();
    if (field != null && field.owner() == fault.entry()) {
      return Distance.OWN_FIELD;
    }
    return field == null && fault.offence().member().owner() == fault.entry()
        ? Distance.OWN_CODE
        : Distance.ELSEWHERE;
  }
}
