package safeinit.calculus.effects;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import safeinit.calculus.model.Violations;
import safeinit.calculus.typing.Typing;
import safeinit.core.Site;
import safeinit.finding.Finding;
import safeinit.finding.Phrases;
import safeinit.finding.Rule;
import safeinit.finding.Step;
import safeinit.query.LimitExceeded;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Member;

/** The second phase, figure 8.6: the effects of building one class, against the assigned fields. */
public final class EffectChecker {
  private static final int MOST_EFFECTS = 1_000_000;

  /** A fault that several classes inherit is reported by the one that meets it first. */
  private record Key(Site site, Object subject) {}

  private final Typing typing;
  private final EffectTable table;
  private final ClassSymbol cls;
  private final Propagation propagation;
  private final Violations violations;
  private final Set<Key> reported;

  /** Ω. */
  private final Set<Member> assigned = new HashSet<>();

  /** Ω only grows, so an effect that has passed once will again (section 8.3.8). */
  private final Set<Effect> checked = new HashSet<>();

  private final List<Step> trace = new ArrayList<>();

  private EffectChecker(
      Typing typing, EffectTable table, ClassSymbol cls, Violations violations, Set<Key> reported) {
    this.typing = typing;
    this.table = table;
    this.cls = cls;
    this.propagation = new Propagation(typing, table, cls);
    this.violations = violations;
    this.reported = reported;
  }

  public static List<Finding> check(Typing typing) {
    EffectTable table = new EffectTable(typing);
    Violations violations = new Violations(typing);
    Set<Key> reported = new HashSet<>();
    typing.classes().stream()
        .filter(cls -> !cls.isAbstract() && !cls.isGlobalObject())
        .sorted(Comparator.comparingInt(cls -> cls.linearization().size()))
        .forEach(cls -> new EffectChecker(typing, table, cls, violations, reported).construct());
    return violations.findings();
  }

  /** T-CHECK: the bodies run from the last ancestor to the class itself. */
  private void construct() {
    trace.add(new Step(Site.nameOf(cls), "constructing " + Phrases.quoted(cls)));
    List<ClassSymbol> order = new ArrayList<>(cls.linearization());
    order.forEach(ancestor -> table.of(ancestor).opening().forEach(this::check));
    Collections.reverse(order);
    for (ClassSymbol ancestor : order) {
      for (EffectTable.Stage stage : table.of(ancestor).stages()) {
        Member field = stage.field();
        if (field == null) {
          stage.effects().forEach(this::check);
        } else {
          checkWithin(Site.nameOf(field), "initializing " + Phrases.quoted(field), stage.effects());
          assigned.add(field);
        }
      }
    }
  }

  private void checkWithin(Site site, String note, Set<Effect> effects) {
    trace.add(new Step(site, note));
    effects.forEach(this::check);
    trace.remove(trace.size() - 1);
  }

  private void check(Effect effect) {
    if (!checked.add(effect)) {
      return;
    }
    cls.unit().program().engine().checkCancelled();
    if (checked.size() > MOST_EFFECTS) {
      throw new LimitExceeded(Phrases.quoted(cls) + " has more than " + MOST_EFFECTS + " effects");
    }
    if (effect instanceof Effect.Use use) {
      use(use);
    } else {
      promote((Effect.Promotion) effect);
    }
  }

  private void use(Effect.Use use) {
    Site site = use.site();
    Potential subject = use.subject();
    String name = Phrases.quoted(use.target().name());
    if (!Propagation.isRoot(subject)) { // C-ACC3, C-INV3
      Summary owners = propagation.step(site, subject);
      Summary.select(site, owners.potentials(), use.target(), owners.effects());
      owners.effects().forEach(this::check);
      return;
    }
    if (subject.equals(Potential.Root.COLD)) {
      report(
          site,
          null,
          name + " is used on a cold value, which may not be initialized yet.",
          "During construction, a cold value can only be kept in a field or passed on to a `@cold` parameter.");
      return;
    }
    Member member = propagation.resolve(subject, use.target());
    if (member == null || !member.isField()) { // C-INV1, C-INV2, C-INIT
      String note =
          use.target() instanceof Target.Constructor made
              ? "constructing " + Phrases.quoted(made.cls())
              : subject instanceof Potential.Fun ? "calls a function" : "calls " + name;
      checkWithin(site, note, propagation.summaryOf(subject, use.target()).effects());
    } else if (subject.equals(Potential.Root.THIS) && !isAssigned(member)) { // C-ACC1, C-ACC2
      report(
          site,
          member,
          name + " is read before it is assigned, when " + Phrases.quoted(cls) + " is constructed.",
          "Assign it earlier, or make it a `lazy val` or a `def`.");
    }
  }

  private boolean isAssigned(Member field) {
    return assigned.contains(field)
        || field.is(Member.Flag.PARAMETER)
        || field.is(Member.Flag.UNSET);
  }

  private void promote(Effect.Promotion promotion) {
    Potential subject = promotion.subject();
    if (subject instanceof Potential.Warm warm && !warm.absorbing() && warm.outer() != null) {
      check(promotion.on(warm.outer())); // C-UP1
    } else if (subject instanceof Potential.Fun function) {
      checkWithin(
          promotion.site(),
          "hands over a function, which may then be called",
          function.body().effects());
      function.body().potentials().forEach(result -> check(promotion.on(result)));
    } else if (!Propagation.isRoot(subject)) { // C-UP2
      Summary next = propagation.step(promotion.site(), subject);
      next.effects().forEach(this::check);
      next.potentials().forEach(potential -> check(promotion.on(potential)));
    } else {
      String found =
          subject instanceof Potential.Warm warm
              ? "this is "
                  + Phrases.quoted(warm.cls())
                  + " with an unfinished object in a `@cold` parameter"
              : subject.equals(Potential.Root.COLD)
                  ? "this may be a cold value"
                  : "this may be or hold the " + Phrases.quoted(cls) + " under construction";
      Effect.Cause cause = promotion.cause();
      report(promotion.site(), null, cause.demand + ", but " + found + ".", cause.advice);
    }
  }

  private void report(Site site, @Nullable Member field, String problem, String advice) {
    if (!reported.add(new Key(site, field != null ? field : Rule.MODEL_VIOLATION))) {
      return;
    }
    List<Finding.Note> notes = new ArrayList<>();
    trace.forEach(step -> notes.add(new Finding.Note(typing.locate(step.site()), step.note())));
    notes.add(
        new Finding.Note(
            typing.locate(site), field == null ? "uses it" : "reads " + Phrases.quoted(field)));
    boolean inside = cls.source().tree().span().encloses(typing.bodies().span(site));
    Site own = field != null && field.owner() == cls ? Site.nameOf(field) : Site.nameOf(cls);
    violations.add(
        typing.locate(inside ? site : own),
        problem,
        advice,
        notes,
        field == null
            ? List.of()
            : List.of(new Finding.Note(typing.locate(Site.nameOf(field)), "assigned here")));
  }
}
