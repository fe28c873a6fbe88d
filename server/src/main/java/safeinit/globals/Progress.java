package safeinit.globals;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import safeinit.core.Bodies;
import safeinit.core.Site;
import safeinit.core.Variable;
import safeinit.evaluation.Fields;
import safeinit.evaluation.Observer;
import safeinit.evaluation.Trail;
import safeinit.finding.Fault;
import safeinit.finding.Phrases;
import safeinit.finding.Rule;
import safeinit.finding.Step;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Member;

/** How far an object's initialization has come, and the faults and dependencies met on the way. */
final class Progress {
  /** A cycle's finding lists this many places for each pair of objects. */
  private static final int MOST_PLACES = 20;

  private record Start(Trail trail, Set<Site> places) {}

  private final ClassSymbol object;
  private final Position position;
  private final Observer<Ref> observer;
  private final Set<Member> unassigned;
  private final Map<Object, Fault> faults = new LinkedHashMap<>();
  private final Map<ClassSymbol, Start> started = new LinkedHashMap<>();
  private boolean beforeSuperclassEnds = true;
  private boolean usedEarlyInThisStep;
  private ClassSymbol stage;
  private @Nullable Member running;

  Progress(ClassSymbol object, Bodies bodies, Position position, Observer<Ref> observer) {
    this.object = object;
    this.position = position;
    this.observer = observer;
    this.unassigned = Fields.toAssign(object, bodies);
    this.stage = object;
  }

  void beginStep(ClassSymbol cls, @Nullable Member field) {
    stage = cls;
    running = field;
    usedEarlyInThisStep = false;
  }

  void superclassEnded() {
    beforeSuperclassEnds = false;
  }

  void assigned(Member field) {
    unassigned.remove(field);
    observer.assigned(field);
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
      Trail trail = position.trail().then(site, () -> "starts " + Phrases.quoted(other));
      started.put(other, new Start(trail, new LinkedHashSet<>(List.of(site))));
    } else if (named && start.places().size() < MOST_PLACES) {
      start.places().add(site);
    }
  }

  /** A-OBJ-CYC: an object may name itself, once there is an object to name. */
  void namesItself(Site site) {
    if (blocks(site) || !position.region().isCertain()) {
      return;
    }
    Member lazy = position.region().insideLazy();
    String note = "uses " + Phrases.quoted(object);
    if (beforeSuperclassEnds) {
      usedEarlyInThisStep = true;
      report(
          site,
          Rule.EARLY_OBJECT_USE,
          site,
          null,
          ObjectPhrases.earlyUse(object),
          new Step(site, note),
          definitionOfObject());
    } else if (lazy != null) {
      Step defined = new Step(Site.nameOf(lazy), Phrases.quoted(lazy) + " is defined here");
      report(
          lazy,
          Rule.LAZY_CYCLE,
          site,
          lazy,
          ObjectPhrases.lazyCycle(object, lazy),
          new Step(site, note),
          defined);
    }
  }

  /**
   * Whether this is on a thread that the initializer waits for. The object's name and its fields
   * are static, so using one waits for the initializer; a call on {@code this} does not.
   */
  private boolean blocks(Site site) {
    if (!(position.region().aside() instanceof Region.Awaited wait)) {
      return false;
    }
    Step last = new Step(site, "needs " + Phrases.quoted(object) + " to be initialized");
    report(
        wait.site(),
        Rule.INIT_WAIT,
        wait.site(),
        null,
        ObjectPhrases.deadlock(object),
        last,
        definitionOfObject());
    return true;
  }

  /** A-SEL-OBJ: whether the field has a value by now. */
  boolean reads(Member field, Site site) {
    if (blocks(site)) {
      return false;
    }
    if (!unassigned.contains(field)) {
      return true;
    }
    Step last = new Step(site, "reads " + Phrases.quoted(field));
    Step assigned = new Step(Site.nameOf(field), Phrases.quoted(field) + " is assigned here");
    if (position.region().aside() instanceof Region.Escaped escape) {
      Fault.Wording wording = Phrases.escapedRead("a function is " + escape.how(), field, true);
      report(escape.site(), Rule.UNSAFE_ESCAPE, escape.site(), null, wording, last, assigned);
    } else if (!usedEarlyInThisStep) {
      report(
          List.of(site, field),
          Rule.UNINITIALIZED_READ,
          site,
          field,
          Phrases.earlyRead(field, site, stage, running),
          last,
          assigned);
    }
    return false;
  }

  /** The premise of A-SEL-INS and A-MUT fails. In other files, one place an owner is enough. */
  void touchesForeign(Address address, @Nullable Member field, boolean writes, Site site) {
    Object key = site.member().unit() == object.unit() ? site : address.owner();
    if (position.region().isDoubtful()
        || faults.containsKey(List.of(Rule.FOREIGN_MUTABLE_STATE, key))) {
      return;
    }
    String state = ObjectPhrases.state(address, field);
    Site declared =
        field != null
            ? Site.nameOf(field)
            : address.what() instanceof Variable variable
                ? variable.site()
                : Site.nameOf(address.owner());
    report(
        key,
        Rule.FOREIGN_MUTABLE_STATE,
        site,
        field,
        ObjectPhrases.foreignState(object, address.owner(), state, writes),
        new Step(site, (writes ? "writes " : "reads ") + state),
        new Step(declared, "the state belongs to " + Phrases.quoted(address.owner())));
  }

  /** The premise of A-REGION fails. */
  void reentersRegion(Site site) {
    report(
        site,
        Rule.REGION_CYCLE,
        site,
        null,
        ObjectPhrases.REGION_CYCLE,
        new Step(site, "enters the region again"),
        definitionOfObject());
  }

  List<Fault> faults() {
    return List.copyOf(faults.values());
  }

  List<Dependency> dependencies() {
    List<Dependency> dependencies = new ArrayList<>();
    started.forEach(
        (target, start) ->
            dependencies.add(
                new Dependency(target, start.trail().steps(), List.copyOf(start.places()))));
    return dependencies;
  }

  private Step definitionOfObject() {
    return new Step(Site.nameOf(object), Phrases.quoted(object) + " is defined here");
  }

  private void report(
      Object key,
      Rule rule,
      Site site,
      @Nullable Member field,
      Fault.Wording wording,
      Step last,
      Step related) {
    faults.computeIfAbsent(
        List.of(rule, key),
        unused ->
            new Fault(
                rule,
                object,
                site,
                field,
                wording,
                position.trail().then(last.site(), last::note).steps(),
                List.of(related),
                Fault.Certainty.TRACED));
  }
}
