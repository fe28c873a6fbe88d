package safeinit.globals;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import safeinit.core.Assumption;
import safeinit.core.Bodies;
import safeinit.core.Routine;
import safeinit.core.Site;
import safeinit.evaluation.DelayedInit;
import safeinit.evaluation.EarlyWrites;
import safeinit.evaluation.EnumerationUse;
import safeinit.evaluation.Enumerations;
import safeinit.evaluation.Fields;
import safeinit.evaluation.Observer;
import safeinit.evaluation.Trail;
import safeinit.finding.Fault;
import safeinit.finding.FieldPhrases;
import safeinit.finding.Phrases;
import safeinit.finding.Rule;
import safeinit.finding.Step;
import safeinit.project.LanguageRule;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Member;
import safeinit.symbols.StaticMembers;

/** How far an object's initialization has come, and the faults and dependencies met on the way. */
final class Progress {
  /** A cycle's finding lists this many places for each pair of objects. */
  private static final int MOST_PLACES = 20;

  private record Start(Trail trail, Set<Site> places, Dependency.Stage stage, int fieldsAssigned) {}

  private final ClassSymbol object;
  private final Bodies bodies;
  private final boolean followsPaper;

  private final Position position;
  private final Observer<Ref> observer;
  private final Set<Member> unassigned;
  private final ObjectFaults faults;
  private final Deadlocks deadlocks;
  private final ForeignState foreignState;
  private final Map<ClassSymbol, Start> started = new LinkedHashMap<>();
  private final Set<Member> written = new HashSet<>(0);
  private final List<Member> assigned = new ArrayList<>();
  private final Map<ClassSymbol, Set<Member>> foreignReads = new HashMap<>();
  private final Map<FieldUses.Read, List<Step>> readPaths = new LinkedHashMap<>(0);
  private boolean beforeSuperclassEnds = true;
  private boolean delayed;
  private int steps;
  private boolean usedEarlyInThisStep;

  private ClassSymbol stage;
  private @Nullable Member running;

  Progress(
      ClassSymbol object,
      Bodies bodies,
      Position position,
      Observer<Ref> observer,
      boolean strict) {

    this.object = object;
    this.bodies = bodies;
    this.position = position;
    this.observer = observer;
    this.unassigned = Fields.toAssign(object, bodies);
    this.stage = object;
    this.followsPaper = strict || object.unit().isCalculus();
    this.faults = new ObjectFaults(object);
    this.deadlocks = new Deadlocks(object, position, faults);
    this.foreignState = new ForeignState(object, followsPaper, position, faults);
  }

  void beginStep(ClassSymbol cls, @Nullable Member field) {
    stage = cls;
    running = field;
    steps++;
    usedEarlyInThisStep = false;
  }

  void superclassEnded() {
    beforeSuperclassEnds = false;
  }

  /** Runs a body that is no part of the object's initialization proper. */
  void delayed(Runnable body) {
    delayed = true;
    body.run();
    delayed = false;
  }

  Deadlocks deadlocks() {
    return deadlocks;
  }

  boolean isDelayed() {
    return delayed;
  }

  void readsForeign(ClassSymbol owner, Member field, Site site) {
    if (position.region().isDoubtful()) {
      return;
    }
    if (!delayed) {
      foreignReads.computeIfAbsent(owner, unused -> new HashSet<>()).add(field);
    }
    boolean needsPath =
        StaticMembers.areHeldBy(owner)
            || StaticMembers.areHeldBy(object)
            || DelayedInit.isLeftForMain(field);
    Trail trail = needsPath ? Fields.readEarly(position.trail(), site, field, bodies) : null;
    if (trail != null && trail.isKnown()) {
      readPaths.computeIfAbsent(new FieldUses.Read(owner, field), unused -> trail.steps());
    }
  }

  FieldUses fieldUses() {
    return new FieldUses(assigned, foreignReads, readPaths);
  }

  void assigned(Member field) {
    if (unassigned.remove(field)) {
      assigned.add(field);
    }
    observer.assigned(field);
  }

  void disregard(Set<Member> safeFields) {
    unassigned.removeAll(safeFields);
  }

  boolean hasUnassigned() {
    return !unassigned.isEmpty();
  }

  /** A-OBJ-ACC. Cycles are found later, among the dependencies of all objects. */
  void starts(ClassSymbol other, Site site, boolean named) {
    if (position.region().isDoubtful()) {
      return;
    }
    Start start = started.get(other);
    if (start == null) {
      Dependency.Stage reached =
          delayed
              ? Dependency.Stage.DELAYED_BODY
              : beforeSuperclassEnds ? Dependency.Stage.SUPERCLASS : Dependency.Stage.BODY;
      Trail trail = position.trail().then(site, () -> "starts " + Phrases.quoted(other));
      started.put(
          other, new Start(trail, new LinkedHashSet<>(List.of(site)), reached, assigned.size()));
    } else if (named && start.places().size() < MOST_PLACES) {
      start.places().add(site);
    }
  }

  /** A-OBJ-CYC: an object may name itself, once there is an object to name. */
  void namesItself(Site site) {
    if (deadlocks.blocks(site, version -> true, stage)
        || !position.region().isCertain()
        || delayed) {
      return;
    }
    Member lazy = position.region().insideLazy();
    Trail trail = position.trail().then(site, () -> "uses " + Phrases.quoted(object));
    if (beforeSuperclassEnds) {
      usedEarlyInThisStep = true;
      faults.report(
          site,
          Rule.EARLY_OBJECT_USE,
          site,
          null,
          ObjectPhrases.earlyUse(object),
          trail,
          faults.definitionOfObject());
    } else if (lazy != null) {
      Step defined = new Step(Site.nameOf(lazy), Phrases.quoted(lazy) + " is defined here");
      faults.report(
          lazy, Rule.LAZY_CYCLE, site, lazy, ObjectPhrases.lazyCycle(object, lazy), trail, defined);
    }
  }

  void runsLambda(Routine lambda) {
    if (lambda.member().owner() == object && !position.region().isCertain()) {
      deadlocks.blocks(
          bodies.code(lambda).site(), LanguageRule.LAMBDA_NEEDS_OBJECT::holdsIn, stage);
    }
  }

  /** A-SEL-OBJ: whether the field has a value by now. */
  boolean reads(Member field, Site site) {
    // A superclass's field stays an instance field, which blocks nobody.
    boolean isStatic =
        field.owner() == object || object.hierarchy().mixins().contains(field.owner());
    if (deadlocks.blocks(
        site, version -> isStatic && LanguageRule.STATIC_FIELDS.holdsIn(version), stage)) {
      return false;
    }
    // As the class checker does, accept that an instance reads back a var which it has assigned.
    if (!unassigned.contains(field) || (!object.isGlobalObject() && written.contains(field))) {
      return true;
    }
    Trail trail = Fields.readEarly(position.trail(), site, field, bodies);
    Step declared = new Step(Site.nameOf(field), Phrases.quoted(field) + " is assigned here");
    if (position.region().aside() instanceof Region.Escaped escape) {
      if (trail.isKnown()) {
        Fault.Wording wording = Phrases.escapedRead("a function is " + escape.how(), field, true);
        Member about = followsPaper ? null : field;
        faults.report(
            escape.site(), Rule.UNSAFE_ESCAPE, escape.site(), about, wording, trail, declared);
      }
    } else if (!usedEarlyInThisStep) {
      Fault.Wording wording = Phrases.earlyRead(field, site, stage, running);
      faults.report(
          List.of(site, field), Rule.UNINITIALIZED_READ, site, field, wording, trail, declared);
    }
    return false;
  }

  /** An assignment to one of the object's own vars. */
  void writes(Member field, Site site) {
    written.add(field);
    Region.Aside aside = position.region().aside();
    if (unassigned.contains(field)
        && field != running
        && (aside == null || aside instanceof Region.Assumed)
        && EarlyWrites.isLost(site, field, bodies)) {
      faults.report(
          List.of(site, field),
          Rule.OVERWRITTEN_WRITE,
          site,
          field,
          FieldPhrases.overwritten(field, site, stage),
          EarlyWrites.pathTo(position.trail(), site, field),
          EarlyWrites.initializerOf(field));
    }
  }

  /** An {@code App} stores its arguments in {@code main}, so only a delayed body can use them. */
  boolean readsProgramArguments(Site site) {
    if (delayed
        || position.region().aside() instanceof Region.Escaped
        || !DelayedInit.isKnownApp(object)) {
      return false;
    }
    Trail trail = position.trail().then(site, () -> "reads `args`");
    Fault.Wording wording = ObjectPhrases.argumentsTooEarly(object, stage);
    if (!stage.isTrait() && DelayedInit.isApp(stage)) {
      wording =
          wording.onlyIn(
              stage.unit().versions(), version -> !LanguageRule.DELAYED_INIT.holdsIn(version));
      if (!stage.unit().hasVersionEvidence()) {
        trail = trail.assuming(new Assumption(Assumption.Kind.SCALA_3, site, "args"));
      }
    }
    // Every read has the same cause, so the first stands for all.
    faults.report(
        "args", Rule.UNINITIALIZED_READ, site, null, wording, trail, faults.definitionOfObject());
    return true;
  }

  /** An {@code Enumeration}'s method needs all these fields. */
  void readsForEnumeration(List<Member> fields, Site site, EnumerationUse use) {
    Member field = fields.stream().filter(unassigned::contains).findFirst().orElse(null);
    boolean numbersNewValue =
        use == EnumerationUse.ALL_VALUES
            && running != null
            && new Enumerations(bodies).makesValue(running);
    if (field != null
        && !numbersNewValue
        && !(position.region().aside() instanceof Region.Escaped)) {
      faults.report(
          site,
          Rule.UNINITIALIZED_READ,
          site,
          field,
          ObjectPhrases.enumeration(object, field, use, running),
          position.trail().then(site, () -> "needs " + Phrases.quoted(field)),
          new Step(Site.nameOf(field), Phrases.quoted(field) + " is assigned here"));
    }
  }

  void touchesForeign(Address address, @Nullable Member field, boolean writes, Site site) {
    if (!position.region().isDoubtful()
        && !delayed
        && !StaticMembers.areOneInSource(object, address.owner())) {
      foreignState.touched(address, field, writes, site, steps);
    }
  }

  /** The premise of A-REGION fails. */
  void reentersRegion(Site site) {
    Trail trail = position.trail().then(site, () -> "enters the region again");
    faults.report(
        site,
        Rule.REGION_CYCLE,
        site,
        null,
        ObjectPhrases.REGION_CYCLE,
        trail,
        faults.definitionOfObject());
  }

  List<Fault> faults() {
    return faults.all();
  }

  List<Dependency> dependencies() {
    List<Dependency> dependencies = new ArrayList<>();
    started.forEach(
        (target, start) ->
            dependencies.add(
                new Dependency(
                    target,
                    start.trail().steps(),
                    List.copyOf(start.places()),
                    start.stage(),
                    start.fieldsAssigned())));
    return dependencies;
  }
}
