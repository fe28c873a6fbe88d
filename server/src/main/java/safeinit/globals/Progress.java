package safeinit.globals;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import safeinit.core.Bodies;
import safeinit.core.Site;
import safeinit.core.Variable;
import safeinit.evaluation.Fields;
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
  private final Set<Member> unassigned;
  private final Map<Object, Fault> faults = new LinkedHashMap<>();
  private final Map<ClassSymbol, Start> started = new LinkedHashMap<>();
  private boolean beforeSuperclassEnds = true;
  private boolean usedEarlyInThisStep;
  private ClassSymbol stage;
  private @Nullable Member running;

  Progress(ClassSymbol object, Bodies bodies) {
    this.object = object;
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
  }

  boolean hasUnassigned() {
    return !unassigned.isEmpty();
  }

  /** A-OBJ-ACC. Cycles are found later, among the dependencies of all objects. */
  void starts(ClassSymbol other, Site site, boolean named, Trail trail, Region region) {
    if (region.mode() == Region.Mode.DOUBTFUL) {
      return;
    }
    Start start = started.get(other);
    if (start == null) {
      start =
          new Start(
              trail.then(site, () -> "starts " + Phrases.quoted(other)),
              new LinkedHashSet<>(List.of(site)));
      started.put(other, start);
    }
    if (named && start.places().size() < MOST_PLACES) {
      start.places().add(site);
    }
  }

  /** A-OBJ-CYC: an object may name itself, once there is an object to name. */
  void namesItself(Site site, Trail trail, Region region) {
    Trail here = trail.then(site, () -> "uses " + Phrases.quoted(object));
    Member lazy = region.insideLazy();
    if (region.mode() == Region.Mode.AWAITED) {
      blocks(site, trail);
    } else if (region.mode() == Region.Mode.CERTAIN && beforeSuperclassEnds) {
      usedEarlyInThisStep = true;
      report(
          site,
          Rule.EARLY_OBJECT_USE,
          site,
          null,
          ObjectPhrases.earlyUse(object),
          here,
          declarationOfObject());
    } else if (region.mode() == Region.Mode.CERTAIN && lazy != null) {
      report(
          lazy,
          Rule.LAZY_CYCLE,
          site,
          lazy,
          ObjectPhrases.lazyCycle(object, lazy),
          here,
          declarationOf(lazy, " is defined here"));
    }
  }

  /** A thread that the initializer waits for has to wait for the initializer. */
  void blocks(Site site, Trail trail) {
    Trail wait = trail;
    while (!wait.note().get().equals(ObjectPhrases.WAITS)) {
      wait = Objects.requireNonNull(wait.before());
    }
    Trail here = trail.then(site, () -> "needs " + Phrases.quoted(object) + " to be initialized");
    report(
        wait.site(),
        Rule.INIT_WAIT,
        wait.site(),
        null,
        ObjectPhrases.deadlock(object),
        here,
        declarationOfObject());
  }

  /** A-SEL-OBJ: whether the field has a value by now. */
  boolean reads(Member field, Site site, Trail trail, Region region) {
    if (!unassigned.contains(field) || region.mode() == Region.Mode.AWAITED) {
      return true;
    }
    Trail here = trail.then(site, () -> "reads " + Phrases.quoted(field));
    List<Step> related = declarationOf(field, " is assigned here");
    if (region.mode() == Region.Mode.DOUBTFUL) {
      Trail escape = trail;
      while (!escape.note().get().startsWith(ObjectPhrases.ESCAPES)) {
        escape = Objects.requireNonNull(escape.before());
      }
      report(
          escape.site(),
          Rule.UNSAFE_ESCAPE,
          escape.site(),
          null,
          ObjectPhrases.escape(escape.note().get(), field),
          here,
          related);
    } else if (!usedEarlyInThisStep) {
      report(
          List.of(site, field),
          Rule.UNINITIALIZED_READ,
          site,
          field,
          Phrases.earlyRead(field, site, stage, running),
          here,
          related);
    }
    return false;
  }

  /** The premise of A-SEL-INS and A-MUT fails. Far from the object, one place a field is enough. */
  void touchesForeign(
      Address address,
      @Nullable Member field,
      boolean writes,
      Site site,
      Trail trail,
      Region region) {
    if (region.mode() == Region.Mode.DOUBTFUL) {
      return;
    }
    Object key =
        site.member().unit() == object.unit()
            ? site
            : List.of(address.owner(), field == null ? address.what() : field);
    if (!faults.containsKey(List.of(Rule.FOREIGN_MUTABLE_STATE, key))) {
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
          trail.then(site, () -> (writes ? "writes " : "reads ") + state),
          List.of(new Step(declared, "this belongs to " + Phrases.quoted(address.owner()))));
    }
  }

  /** The premise of A-REGION fails. */
  void reentersRegion(Site site, Trail trail) {
    report(
        site,
        Rule.REGION_CYCLE,
        site,
        null,
        ObjectPhrases.REGION_CYCLE,
        trail.then(site, () -> "enters the region again"),
        List.of());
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

  private List<Step> declarationOfObject() {
    return List.of(new Step(Site.nameOf(object), Phrases.quoted(object) + " is defined here"));
  }

  private static List<Step> declarationOf(Member member, String predicate) {
    return List.of(new Step(Site.nameOf(member), Phrases.quoted(member) + predicate));
  }

  private void report(
      Object key,
      Rule rule,
      Site site,
      @Nullable Member field,
      Fault.Wording wording,
      Trail trail,
      List<Step> related) {
    faults.computeIfAbsent(
        List.of(rule, key),
        unused ->
            new Fault(
                rule,
                object,
                site,
                field,
                wording,
                trail.steps(),
                related,
                Fault.Certainty.TRACED));
  }
}
