package safeinit.instances;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import safeinit.core.Bodies;
import safeinit.core.Body;
import safeinit.evaluation.Containment;
import safeinit.evaluation.Fields;
import safeinit.evaluation.Inventory;
import safeinit.evaluation.Values;
import safeinit.finding.Fault;
import safeinit.finding.Rule;
import safeinit.query.Derivation;
import safeinit.query.Engine;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Member;
import safeinit.symbols.Program;

/** Checks each class on its own, and keeps its faults until something that it read changes. */
public final class ClassChecker {
  private record Verdict(List<Fault> faults, Discipline used, boolean losesTrack) {}

  private final Engine engine;
  private final Bodies bodies;
  private final Inventory inventory;
  private final boolean strict;
  private final WatchedFields watchedFields;
  private final LazyMembers lazyMembers;
  private final Derivation<ClassSymbol, Verdict> verdicts;
  private final Derivation<ClassSymbol, Boolean> soundAlone;
  private final Derivation<ClassSymbol, List<Fault>> lazyFaults;
  private final Derivation<ClassSymbol, Map<Member, Values<Value>>> initialValues;

  public ClassChecker(Program program, Bodies bodies, Inventory inventory, boolean strict) {
    this.engine = program.engine();
    this.bodies = bodies;
    this.inventory = inventory;
    this.strict = strict;
    this.watchedFields = new WatchedFields(engine, bodies);
    this.lazyMembers = new LazyMembers(engine);
    this.soundAlone = new Derivation<>(engine, this::isSoundAlone);
    this.verdicts = new Derivation<>(engine, this::check);
    this.initialValues = new Derivation<>(engine, this::findInitialValues);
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

  /** The fields that no code can use before they are assigned. */
  public Set<Member> safeFieldsOf(ClassSymbol cls) {
    return watchedFields.safeIn(cls);
  }

  /**
   * An abstract class is checked as a part of its subclasses. If it has none, as in a library, the
   * default mode checks it as if a subclass added nothing but the abstract members.
   */
  private boolean isEntryPoint(ClassSymbol cls) {
    if (!cls.isAbstract()) {
      return !cls.isGlobalObject();
    }
    return !strict
        && !cls.unit().isCalculus()
        && !Fields.toAssign(cls, bodies).isEmpty()
        && !inventory.inheritance().hasSubclass(cls);
  }

  /** New summaries, of the kind that the class is checked with. They do not follow edits. */
  public Summaries summariesOf(ClassSymbol cls) {
    return new Summaries(
        engine, bodies, inventory, verdicts.of(cls).used(), Summaries.Purpose.DISPLAY);
  }

  /** What the field's initializer gives when its own class is constructed with hot arguments. */
  public Values<Value> initialValueOf(Member field) {
    return initialValues.of(field.owner()).getOrDefault(field, Value.HOT);
  }

  /** All at once, since the initializers of one class need much the same summaries. */
  private Map<Member, Values<Value>> findInitialValues(ClassSymbol cls) {
    engine.markCostly();
    Summaries summaries = summariesOf(cls);
    Map<Member, Values<Value>> unfinished = new HashMap<>();
    for (Member field : cls.declarations().members()) {
      if (field.isField() && !field.is(Member.Flag.PARAMETER)) {
        Values<Value> value = summaries.of(Context.Run.of(new Value.This(cls), field)).value();
        if (!Value.areHot(value)) {
          unfinished.put(field, value);
        }
      }
    }
    return unfinished;
  }

  private Summaries newSummaries(Discipline discipline) {
    return new Summaries(engine, bodies, inventory, discipline, Summaries.Purpose.CHECK);
  }

  private Verdict check(ClassSymbol cls) {
    engine.markCostly();
    engine.count("classes checked");
    return Containment.attempt(
        () -> walk(cls),
        cause -> new Verdict(List.of(Fault.incomplete(cls, cause)), Discipline.NEARBY, false));
  }

  /**
   * Whether it is an anonymous class that only adds fields which nothing can read early, to a
   * parent that is sound by itself. Some libraries are used through thousands of these, and each
   * would repeat its parent's walk.
   */
  private boolean onlyAddsSafeFields(ClassSymbol cls) {
    List<ClassSymbol> order = cls.fullLinearization();
    if (strict
        || !cls.isAnonymous()
        || cls.unit().isCalculus()
        || order.size() < 2
        || cls.signature().parents().size() != 1) {
      return false;
    }
    ClassSymbol parent = order.get(1);
    if (!parent.isStatic() || parent.isCompiled() || parent.unit() == cls.unit()) {
      return false;
    }
    Body.Opening opening = bodies.of(cls.constructor()).opening();
    Set<Member> safe = watchedFields.safeIn(cls);
    return opening.early().isEmpty()
        && opening.calls().stream()
            .allMatch(
                call ->
                    call instanceof Body.ParentCall.Known known
                        && known.constructor() == parent.constructor()
                        && known.arguments().isEmpty())
        && cls.declarations().members().stream()
            .allMatch(
                member -> safe.contains(member) && parent.members().named(member.name()).isEmpty())
        && soundAlone.of(parent);
  }

  private boolean isSoundAlone(ClassSymbol parent) {
    engine.markCostly();
    return Containment.attempt(
        () -> {
          Walk walk = new Walk(parent, newSummaries(Discipline.FOLLOWING), watchedFields);
          return walk.faults().isEmpty();
        },
        cause -> false); // The subclass's own walk meets the failure again, and reports it.
  }

  private Verdict walk(ClassSymbol cls) {
    if (onlyAddsSafeFields(cls)) {
      engine.count("classes that share their parent's check");
      return new Verdict(List.of(), Discipline.FOLLOWING, false);
    }
    try {
      return walk(cls, strict ? Discipline.STRICT : Discipline.FOLLOWING);
    } catch (FollowedTooFar e) {
      engine.count("classes checked again without following arguments");
      return walk(cls, Discipline.NEARBY);
    }
  }

  private Verdict walk(ClassSymbol cls, Discipline used) {
    Walk walk = new Walk(cls, newSummaries(used), watchedFields);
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
    engine.markCostly();
    Summaries shallow = newSummaries(Discipline.SHALLOW);
    return Containment.faultsOf(
        cls,
        () ->
            Stream.concat(
                    new LazyCycles(cls, shallow, lazyMembers, strict)
                        .faults(inventory.localLazies(cls)).stream(),
                    new LazyLocks(cls, shallow).faults(lazyMembers.of(cls)).stream())
                .toList());
  }
}
