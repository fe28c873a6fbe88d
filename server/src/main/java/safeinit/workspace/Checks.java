package safeinit.workspace;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import safeinit.core.Bodies;
import safeinit.core.Site;
import safeinit.evaluation.Containment;
import safeinit.evaluation.Inventory;
import safeinit.finding.Fault;
import safeinit.finding.Rule;
import safeinit.globals.InstanceHeaps;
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
  private final InstanceHeaps heaps;
  private final Derivation<SourceUnit, List<Fault>> faults;
  private final Query<Map<Fault.Key, ClassSymbol>> reporters;
  private final boolean strict;
  private final Reach reach;
  private final Subclasses subclasses;
  private Schedule schedule;

  Checks(Program program, Bodies bodies, Inventory inventory, boolean strict) {
    this.program = program;
    this.strict = strict;
    this.inventory = inventory;
    this.classes = new ClassChecker(program, bodies, inventory, strict);
    this.objects = new ObjectChecker(program, bodies, strict);
    this.heaps = new InstanceHeaps(program.engine(), bodies, classes::safeFieldsOf);
    this.subclasses = new Subclasses(program, inventory);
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

  /**
   * The faults whose findings sit in this file. A fault that is about a field is listed once for
   * each class that meets it, the nearest first.
   */
  List<Fault> faultsIn(SourceUnit unit) {
    List<Fault> own = faults.of(unit);
    Map<Fault.Key, ClassSymbol> nearest = choose(own);
    List<Fault> reported = new ArrayList<>();
    for (Fault fault : own) {
      if (sitsWithField(fault)
          || (nearest.get(keyOf(fault)) == fault.entry() && isReporter(fault))) {
        reported.add(fault);
      }
    }
    for (SourceUnit other : subclasses.filesExtending(unit)) {
      faultsOrNone(other).stream().filter(Checks::sitsWithField).forEach(reported::add);
    }
    reported.removeIf(fault -> FaultSites.of(fault).member().unit() != unit);
    reported.sort(
        Comparator.comparingInt(Checks::distance)
            .thenComparing(fault -> fault.entry().unit().path()));
    for (ClassSymbol cls : inventory.classesIn(unit)) {
      if (cls.isGlobalObject()) {
        schedule.cycleOf(cls).ifPresent(reported::add);
        objects.appFields().faultsOf(cls).stream()
            .filter(fault -> FaultSites.of(fault).member().unit() == unit)
            .forEach(reported::add);
      }
    }
    return reported;
  }

  /**
   * Work that {@link #faultsIn} will need for every file, in parts that can run side by side.
   *
   * <p>One part takes all objects in a fixed order. Threads that have run out of classes help it
   * from the other end.
   */
  List<Runnable> tasks(Runnable onFileChecked) {
    List<SourceUnit> units = program.units();
    List<Runnable> tasks = new ArrayList<>();
    units.forEach(unit -> tasks.add(() -> ahead(unit::topLevel)));
    tasks.add(() -> units.forEach(unit -> forEachObjectIn(unit, this::checkInTurn)));
    // The class checker asks what is overridden anywhere, so no thread should find all classes
    // alone.
    units.forEach(unit -> tasks.add(() -> ahead(() -> inventory.classesIn(unit))));
    for (SourceUnit unit : units) {
      tasks.add(
          () -> {
            ahead(() -> inventory.classesIn(unit).forEach(this::faultsOfClass));
            onFileChecked.run();
          });
    }
    for (int i = units.size() - 1; i >= 0; i--) {
      SourceUnit unit = units.get(i);
      tasks.add(() -> forEachObjectIn(unit, objects::checkOutOfTurn));
    }
    return tasks;
  }

  private void checkInTurn(ClassSymbol object) {
    objects.faultsOf(object);
    objects.dependenciesOf(object);
    objects.appFields().faultsOf(object);
  }

  private static void forEachObjectIn(SourceUnit unit, Consumer<ClassSymbol> check) {
    ahead(() -> forEachObjectAmong(unit.topLevel(), check));
  }

  private static void forEachObjectAmong(
      List<ClassSymbol> candidates, Consumer<ClassSymbol> check) {
    for (ClassSymbol cls : candidates) {
      if (cls.isGlobalObject()) {
        check.accept(cls);
        forEachObjectAmong(cls.declarations().classes(), check);
      }
    }
  }

  /** No failure is cached, so the file's report meets it again, and gives a finding. */
  private static void ahead(Runnable work) {
    Containment.attempt(
        () -> {
          work.run();
          return true;
        },
        cause -> false);
  }

  private static boolean sitsWithField(Fault fault) {
    Member field = fault.field();
    return field != null
        && fault.rule() != Rule.FOREIGN_MUTABLE_STATE
        && fault.entry().derivesFrom(field.owner());
  }

  /** Only a fault that lies wholly in other classes needs a look at other files. */
  private boolean isReporter(Fault fault) {
    if (distance(fault) < Distance.ELSEWHERE
        || (fault.rule() == Rule.FOREIGN_MUTABLE_STATE && !isSharedForeignUse(fault))) {
      return true;
    }
    program.engine().spreadChanges();
    return reporters.get().get(keyOf(fault)) == fault.entry();
  }

  /** The default mode notes a var once, however many objects reach it through the same code. */
  private boolean isSharedForeignUse(Fault fault) {
    return fault.rule() == Rule.FOREIGN_MUTABLE_STATE
        && !strict
        && !fault.entry().unit().isCalculus()
        && !fault.offence().isWithin(fault.entry());
  }

  private Fault.Key keyOf(Fault fault) {
    Member field = fault.field();
    return field != null && isSharedForeignUse(fault)
        ? new Fault.Key(fault.rule(), Site.nameOf(field), field)
        : fault.key();
  }

  /** A failure is reported as a finding in that file. */
  private List<Fault> faultsOrNone(SourceUnit unit) {
    return Containment.attempt(() -> faults.of(unit), cause -> List.of());
  }

  private List<Fault> gather(SourceUnit unit) {
    List<Fault> found = new ArrayList<>();
    for (ClassSymbol cls : inventory.classesIn(unit)) {
      found.addAll(faultsOfClass(cls));
      if (cls.isGlobalObject()) {
        found.addAll(objects.faultsOf(cls));
      }
    }
    // Else an heir that cannot report the fault could be chosen over one that can.
    found.removeIf(Blame::liesWithLibrary);
    return found;
  }

  /** The heap adds only fields that the class checker has found no read or write of. */
  private List<Fault> faultsOfClass(ClassSymbol cls) {
    List<Fault> found = new ArrayList<>(classes.faultsOf(cls));
    if (classes.needsHeap(cls)) {
      List<@Nullable Member> judged =
          found.stream()
              .filter(fault -> fault.rule() != Rule.UNSAFE_ESCAPE)
              .<@Nullable Member>map(Fault::field)
              .toList();
      heaps.faultsOf(cls).stream()
          .filter(fault -> fault.field() == null || !judged.contains(fault.field()))
          .forEach(found::add);
    }
    return found;
  }

  private Map<Fault.Key, ClassSymbol> chooseReporters() {
    List<Fault> all = new ArrayList<>();
    for (SourceUnit unit : program.units()) {
      all.addAll(faultsOrNone(unit));
    }
    return choose(all);
  }

  /**
   * Of the entry points that meet one fault, the nearest to it reports it; of equals, the first.
   */
  private Map<Fault.Key, ClassSymbol> choose(List<Fault> faults) {
    Map<Fault.Key, Fault> best = new HashMap<>();
    for (Fault fault : faults) {
      best.merge(
          keyOf(fault), fault, (one, other) -> distance(other) < distance(one) ? other : one);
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
