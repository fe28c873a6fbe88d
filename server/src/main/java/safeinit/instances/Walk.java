package safeinit.instances;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import safeinit.core.Site;
import safeinit.evaluation.Fields;
import safeinit.evaluation.LibraryCall;
import safeinit.evaluation.Trail;
import safeinit.evaluation.Values;
import safeinit.finding.Fault;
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
  private final Set<Member> unassigned;
  private final Promotion promotion;
  private final Explorer explorer;
  private final Map<Fault.Key, Fault> faults = new LinkedHashMap<>();

  /** The class whose body is running, on top of those that called it. */
  private final Deque<ClassSymbol> stages = new ArrayDeque<>();

  /** What fields that were read too early will hold. Using it is no second fault. */
  private Values<Value> missing = Values.none();

  /** The fields that the present step has read too early. More reads of them are the same fault. */
  private final Set<Member> readEarly = new HashSet<>();

  private final Set<Object> noted = new HashSet<>();
  private int steps;
  private @Nullable Member running;

  Walk(ClassSymbol cls, Summaries summaries) {
    this.cls = cls;
    this.summaries = summaries;
    this.unassigned = Fields.toAssign(cls, summaries.bodies);
    this.promotion = new Promotion(summaries, unassigned);
    this.explorer = new Explorer(summaries);
  }

  List<Fault> faults() { // A-CLASS
    cls.declarations().parameters().forEach(unassigned::remove);
    if (unassigned.isEmpty()) {
      return List.of();
    }
    Trail trail = Trail.start(Site.nameOf(cls), () -> "constructing " + Phrases.quoted(cls));
    stages.push(cls);
    for (Effect effect : summaries.of(new Context.Construct(new Value.This(cls))).effects()) {
      if (effect instanceof Effect.Enter parent) {
        trail = trail.enteringParent(parent.site(), parent.constructor());
        stages.push(parent.constructor().owner());
      } else if (effect instanceof Effect.Leave) {
        trail = Objects.requireNonNull(trail.before());
        stages.pop();
      } else if (effect instanceof Effect.Assigned assigned) {
        unassigned.remove(assigned.field());
      } else if (!unassigned.isEmpty()) { // Once all are assigned, `this` is promoted.
        step(effect, trail);
      }
    }
    return List.copyOf(faults.values());
  }

  /** A context that is reached again later can only be safer, so each is explored once. */
  private void step(Effect first, Trail trail) {
    running =
        first instanceof Effect.Call call && call.site().isName() ? call.site().member() : null;
    missing = Values.none();
    readEarly.clear();
    steps++;
    explorer.add(first, trail);
    for (Explorer.Reached reached = explorer.next(); reached != null; reached = explorer.next()) {
      check(reached.effect(), reached.trail());
    }
  }

  private void check(Effect effect, Trail trail) {
    if (effect instanceof Effect.Call call && !usesMissing(call.callee())) {
      explorer.enter(call, trail);
    } else if (effect instanceof Effect.Read read
        && unassigned.contains(read.field())
        && readEarly.add(read.field())) {
      missing = missing.join(read.value().filter(value -> !(value instanceof Value.This)));
      Fault.Wording wording =
          Phrases.earlyRead(read.field(), read.site(), stages.getFirst(), running);
      report(
          Rule.UNINITIALIZED_READ,
          read.site(),
          read.field(),
          wording,
          trail.then(read.site(), () -> "reads " + Phrases.quoted(read.field())));
    } else if (effect instanceof Effect.Escape escape) {
      Values<Value> values = escape.value().filter(value -> !missing.contains(value));
      Trail here =
          trail.then(escape.site(), () -> Explanations.subject(values) + " is " + escape.how());
      Promotion.Obstacle obstacle = isRepetitive(escape) ? null : promotion.obstacle(values, here);
      if (obstacle != null) {
        noted.add(topicOf(escape));
        report(
            Rule.UNSAFE_ESCAPE,
            escape.site(),
            null,
            explanations().escape(values, escape.how(), obstacle),
            obstacle.trail());
      }
    } else if (effect instanceof Effect.ColdUse use
        && !missing.contains(use.value())
        && !isRepetitive(use)) {
      Trail here = trail.then(use.site(), () -> use.how() + " an unfinished value");
      if (promotion.obstacle(Values.of(use.value()), here) != null) {
        noted.add(topicOf(use));
        report(Rule.COLD_USE, use.site(), null, explanations().coldUse(use), here);
      }
    }
  }

  /** The default mode says once what could not be followed. */
  private boolean isRepetitive(Effect effect) {
    return !summaries.isStrict() && noted.contains(topicOf(effect));
  }

  /** All that unknown parents may do is one topic, and so is all that one step lets escape. */
  private Object topicOf(Effect effect) {
    return effect instanceof Effect.Escape escape && escape.how().endsWith(LibraryCall.INHERITED)
        ? LibraryCall.INHERITED
        : steps;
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
        List.of(new Step(Site.nameOf(about), Phrases.quoted(about) + " is assigned here"));
    Fault fault =
        new Fault(rule, cls, site, field, wording, trail.steps(), related, Fault.Certainty.TRACED);
    faults.putIfAbsent(fault.key(), fault);
  }
}
