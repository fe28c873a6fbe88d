package safeinit.instances;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import safeinit.core.Assumption;
import safeinit.core.Site;
import safeinit.evaluation.EarlyWrites;
import safeinit.evaluation.Fields;
import safeinit.evaluation.Trail;
import safeinit.evaluation.Values;
import safeinit.finding.Fault;
import safeinit.finding.FieldPhrases;
import safeinit.finding.Phrases;
import safeinit.finding.Rule;
import safeinit.finding.Step;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Member;

/**
 * Follows the construction of one class, and holds each effect against the fields assigned by then.
 */
final class Walk {
  private final ClassSymbol cls;
  private final Summaries summaries;
  private final FieldStates fields;
  private final Set<Member> unassigned;

  /** On Scala in the default mode, what cannot be followed is noted only if it can read a field. */
  private final boolean readsOnly;

  private final Promotion promotion;
  private final Explorer explorer;
  private final Map<Fault.Key, Fault> faults = new LinkedHashMap<>();

  /** The class whose body is running, on top of those that called it. */
  private final Deque<ClassSymbol> stages = new ArrayDeque<>();

  /** What fields that were read too early will hold. Using it is no second fault. */
  private Values<Value> missing = Values.none();

  /** The fields that the present step has read too early. More reads of them are the same fault. */
  private final Set<Member> readEarly = new HashSet<>();

  /** Those of the present step's early reads that need no assumption. */
  private final List<Effect.Read> warned = new ArrayList<>(0);

  private boolean notedInThisStep;
  private boolean losesTrack;
  private @Nullable Member running;

  Walk(ClassSymbol cls, Summaries summaries, WatchedFields watched) {
    this.readsOnly = !summaries.isStrict() && !cls.unit().isCalculus();
    this.cls = cls;
    this.summaries = summaries;
    this.fields = new FieldStates(cls, summaries, readsOnly ? watched.safeIn(cls) : Set.of());
    this.unassigned = fields.unassigned();
    this.promotion = new Promotion(summaries, fields, readsOnly);
    this.explorer = new Explorer(summaries, fields);
  }

  List<Fault> faults() { // A-CLASS

    if (fields.areAllAssigned()) {
      return List.of();
    }
    Trail trail = Trail.start(Site.nameOf(cls), () -> "constructing " + Phrases.quoted(cls));
    stages.push(cls);
    for (Effect effect : summaries.constructionUntil(cls, fields.awaited())) {
      if (effect instanceof Effect.Enter parent) {
        trail = trail.enteringParent(parent.site(), parent.constructor());
        stages.push(parent.constructor().owner());
      } else if (effect instanceof Effect.Leave) {
        trail = Objects.requireNonNull(trail.before());
        stages.pop();
      } else if (effect instanceof Effect.Assigned assigned) {
        fields.assigned(assigned.field());
      } else if (!fields.areAllAssigned()) { // Once all are assigned, `this` is promoted.
        step(effect, trail);
      }
    }
    return List.copyOf(faults.values());
  }

  /**
   * After {@link #faults}: whether something unfinished was stored or passed where it is not
   * followed.
   */
  boolean losesTrack() {
    return losesTrack && readsOnly;
  }

  private void step(Effect first, Trail trail) {
    running =
        first instanceof Effect.Call call && call.site().isName() ? call.site().member() : null;
    missing = Values.none();
    readEarly.clear();
    warned.clear();
    notedInThisStep = false;

    explorer.beginStep();
    explorer.add(first, trail);
    explore();
    // Whoever fixes an early read opens the branches that its default value has kept shut.
    List.copyOf(warned)
        .forEach(
            read ->
                explorer.release(
                    read.field(),
                    new Assumption(
                        Assumption.Kind.EARLIER_FAULT_IS_FIXED, read.site(), read.field().name())));
    explore();
  }

  private void explore() {
    for (Explorer.Reached reached = explorer.next(); reached != null; reached = explorer.next()) {
      check(reached.effect(), reached.trail());
    }
  }

  private void check(Effect effect, Trail trail) {
    if (effect instanceof Effect.Call call && !usesMissing(call.callee())) {
      explorer.enter(call, trail);
    } else if (effect instanceof Effect.Read read) {
      checkRead(read, trail);
    } else if (effect instanceof Effect.Write write) {
      checkWrite(write, trail);
    } else if (effect instanceof Effect.Escape escape) {
      if (escape.value().contains(new Value.This(cls))) {
        fields.mayBeInjected();
        losesTrack |= trail.isKnown() && isInOwnFile();
      }
      if (isWorthChecking(trail)) {
        checkEscape(escape, trail);
      }
    } else if (effect instanceof Effect.ColdUse use && isWorthChecking(trail)) {
      checkColdUse(use, trail);
    }
  }

  /**
   * A framework's base class often registers every instance somewhere, and a heap for each of its
   * subclasses would cost much and show nothing.
   */
  private boolean isInOwnFile() {
    return stages.getFirst().unit() == cls.unit();
  }

  private void checkWrite(Effect.Write write, Trail trail) {
    Member field = write.field();
    if (unassigned.contains(field)
        && field != running
        && EarlyWrites.isLost(write.site(), field, summaries.bodies)) {
      report(
          Rule.OVERWRITTEN_WRITE,
          write.site(),
          field,
          FieldPhrases.overwritten(field, write.site(), stages.getFirst()),
          EarlyWrites.pathTo(trail, write.site(), field));
    }
    fields.write(field);
    explorer.retry(field);
  }

  private void checkRead(Effect.Read read, Trail trail) {
    Member field = read.field();
    // A test's hooks and a framework's callbacks read injected fields, so a guess is not worth a
    // note.
    if (fields.awaitsInjection(field) && trail.isKnown() && readEarly.add(field)) {
      report(
          Rule.UNINITIALIZED_READ,
          read.site(),
          field,
          FieldPhrases.notInjectedYet(field, read.site()),
          trail.then(read.site(), () -> "reads " + Phrases.quoted(field)));
    } else if (unassigned.contains(field) && readEarly.add(field)) {
      missing = missing.join(read.value().filter(value -> !(value instanceof Value.This)));
      Trail path = Fields.readEarly(trail, read.site(), field, summaries.bodies);
      if (path.isKnown()) {
        warned.add(read);
      }
      report(
          Rule.UNINITIALIZED_READ,
          read.site(),
          field,
          Phrases.earlyRead(field, read.site(), stages.getFirst(), running),
          path);
    }
  }

  private void checkEscape(Effect.Escape escape, Trail trail) {
    Values<Value> values = escape.value().filter(value -> !missing.contains(value));
    Trail here =
        trail.then(escape.site(), () -> Explanations.subject(values) + " is " + escape.how());
    Promotion.Obstacle obstacle = promotion.obstacle(values, here);
    losesTrack |= obstacle != null && !values.contains(new Value.This(cls));
    if (obstacle != null && isFinding(obstacle)) {
      notedInThisStep = true;
      report(
          Rule.UNSAFE_ESCAPE,
          escape.site(),
          readsOnly ? obstacle.field() : null,
          explanations().escape(values, escape.how(), obstacle),
          obstacle.trail());
    }
  }

  private void checkColdUse(Effect.ColdUse use, Trail trail) {
    Trail here = trail.then(use.site(), () -> use.how() + " an unfinished value");
    if (!missing.contains(use.value())
        && isFinding(promotion.obstacle(Values.of(use.value()), here))) {
      notedInThisStep = true;
      report(Rule.COLD_USE, use.site(), null, explanations().coldUse(use), here);
    }
  }

  /** A note has to name a field, so a search that was given up gives none. */
  private boolean isFinding(Promotion.@Nullable Obstacle obstacle) {
    return obstacle != null && (!readsOnly || obstacle.field() != null);
  }

  /** The default mode says once in a step what could not be followed, and not after a guess. */
  private boolean isWorthChecking(Trail trail) {
    return !unassigned.isEmpty() && (summaries.isStrict() || (!notedInThisStep && trail.isKnown()));
  }

  private boolean usesMissing(Context callee) {
    if (missing.isEmpty() || !(callee instanceof Context.Run run)) {
      return false;
    }
    return missing.contains(new Value.Fun(run.routine(), run.enclosure()))
        || (!run.enclosure().self().isEmpty() && run.enclosure().self().all(missing::contains));
  }

  private Explanations explanations() {
    return new Explanations(cls, unassigned, summaries.isStrict());
  }

  private void report(
      Rule rule, Site site, @Nullable Member field, Fault.Wording wording, Trail trail) {
    Member about = field != null ? field : unassigned.iterator().next();
    List<Step> related =
        List.of(
            rule == Rule.OVERWRITTEN_WRITE
                ? EarlyWrites.initializerOf(about)
                : new Step(Site.nameOf(about), Phrases.quoted(about) + " is assigned here"));
    Fault fault =
        new Fault(rule, cls, site, field, wording, trail.steps(), related, trail.assumption());
    faults.merge(
        fault.key(),
        fault,
        (first, later) -> first.assumption() != null && trail.isKnown() ? later : first);
  }
}
