package safeinit.instances;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import safeinit.core.Bodies;
import safeinit.core.Expr;
import safeinit.core.Routine;
import safeinit.core.Site;
import safeinit.evaluation.Enclosure;
import safeinit.evaluation.Fields;
import safeinit.evaluation.Trail;
import safeinit.evaluation.Values;
import safeinit.finding.Phrases;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Member;
import safeinit.symbols.Type;

/**
 * Constructs one object as a run would, and then uses its lazy vals, to see whether one of them is
 * needed while it is being evaluated.
 *
 * <p>{@link LazyCycles} searches summaries, which know neither what a call gives nor which instance
 * it is. Here every {@code new} makes an object of its own, so a cycle can be followed through
 * constructors, stored functions and other objects:
 *
 * <pre>{@code
 * object Config { lazy val port: Int = new Server().port }
 * class Server { val port: Int = Config.port }
 * }</pre>
 *
 * <p>Nothing is merged, and so only a budget ends the run. A call that is not followed gives an
 * unknown value, which can hide a cycle but never makes one. The run only adds to what {@link
 * LazyCycles} finds.
 *
 * <p>Most of what a lazy val calls cannot come back to it, since it is given nothing that leads to
 * the instance. Such a call is put off, and is made only if its result is later given such a thing.
 */
final class DryRun {
  /** A lazy val or inner object of one instance. */
  record Lazy(DryValue.Instance holder, Member member) {}

  /** A call in progress, with the lazy val that it evaluates, if any. */
  record Activation(UnaryOperator<Trail> step, @Nullable Lazy lazy, Role role) {}

  enum Role {
    CALL,
    /** A global object's whole initializer. */
    START_OF_OBJECT,
    /** Code that has been put off, and runs later than it would. No cycle through it is certain. */
    OUT_OF_ORDER
  }

  private final ClassSymbol entry;
  private final Bodies bodies;
  private final LazyMembers lazyMembers;
  private final Map<ClassSymbol, DryValue.Instance> globals = new HashMap<>();
  private final List<DryValue.Instance> instances = new ArrayList<>();
  private final List<Activation> stack = new ArrayList<>();
  private final List<List<Activation>> cycles = new ArrayList<>(0);

  /** Lazy vals that were reached behind a condition, where their own branches are left out. */
  private final Map<Lazy, Values<DryValue>> evaluatedInPart = new HashMap<>();

  /** It is renewed for each of the entry's lazy vals, and once for those of all other objects. */
  final DryBudget budget = new DryBudget();

  private DryRun(ClassSymbol entry, Bodies bodies, LazyMembers lazyMembers) {
    this.lazyMembers = lazyMembers;
    this.entry = entry;
    this.bodies = bodies;
  }

  /** Each cycle is the calls that lead from a lazy val back to it. The last is its second use. */
  static List<List<Activation>> cyclesFrom(
      ClassSymbol entry, Bodies bodies, LazyMembers lazyMembers) {
    DryRun run = new DryRun(entry, bodies, lazyMembers);
    Site site = Site.nameOf(entry);
    if (entry.isGlobalObject()) {
      run.global(site, entry, true, 0);
    } else {
      run.construct(site, entry.constructor(), Enclosure.of(DryStore.UNKNOWN), List.of(), 0, true);
    }
    for (Member member : lazyMembers.of(entry)) {
      run.budget.renew();
      run.use(run.instances.get(0), member);
    }
    run.budget.renew();
    for (int i = 1; i < run.instances.size() && !run.budget.isExceeded(); i++) {
      DryValue.Instance other = run.instances.get(i);
      // A global object has a run of its own.
      if (!other.cls().isGlobalObject()) {
        lazyMembers.of(other.cls()).forEach(member -> run.use(other, member));
      }
    }
    if (run.budget.hasRefusedAny()) {
      entry.unit().program().engine().count("dry runs cut short");
    }
    return run.cycles;
  }

  /**
   * Running the initializer of every object that is named would cost much and show little: the
   * object has a run of its own. So only its parameters are bound, and {@link #read} evaluates
   * those fields that are wanted.
   */
  Values<DryValue> global(Site site, ClassSymbol object, boolean starts, int conditions) {
    DryValue.Instance known = globals.get(object);
    if (known != null) {
      return Values.of(known);
    }
    if (!starts || !follows(conditions)) {
      return DryStore.UNKNOWN;
    }
    DryValue.Instance instance = allocate(object, false);
    instance.initializesOnDemand = object != entry && !mayStartCloseCycle();
    globals.put(object, instance);
    UnaryOperator<Trail> step = trail -> trail.then(site, () -> "starts " + Phrases.quoted(object));
    stack.add(
        new Activation(
            step, null, instance.initializesOnDemand ? Role.OUT_OF_ORDER : Role.START_OF_OBJECT));
    new DryCall(this, bodies, conditions)
        .construct(instance, object.constructor(), Enclosure.of(DryStore.UNKNOWN), List.of());
    leave();
    return Values.of(instance);
  }

  /**
   * Whether a cycle through an initializer that starts now would be this run's to report. The lazy
   * val must be an instance's, and an initializer can name only an instance that a global object
   * holds.
   */
  private boolean mayStartCloseCycle() {
    return entry.isGlobalObject()
        && stack.stream()
            .takeWhile(call -> call.role() == Role.CALL)
            .map(Activation::lazy)
            .anyMatch(lazy -> lazy != null && !lazy.holder().cls().isGlobalObject());
  }

  Values<DryValue> read(DryValue.Instance holder, Member field, int conditions) {
    if (holder.initializesOnDemand
        && !holder.members.containsKey(field)
        && conditions <= LazyCycles.MOST_CONDITIONS
        && Fields.needsAssignment(field, bodies)) {
      holder.members.put(field, DryStore.UNKNOWN); // In case that its initializer reads it.
      holder.members.put(
          field,
          outOfOrder(
              () ->
                  call(
                      Site.nameOf(field),
                      Routine.of(field),
                      Enclosure.of(Values.of(holder)),
                      List.of(),
                      conditions)));
    }
    return holder.members.getOrDefault(field, DryStore.UNKNOWN);
  }

  Values<DryValue> instantiate(
      Site site,
      Member constructor,
      Enclosure<DryValue> outer,
      List<Values<DryValue>> arguments,
      int conditions) {
    if (conditions > LazyCycles.MOST_CONDITIONS) {
      return DryStore.UNKNOWN;
    }
    boolean leadsToLazy =
        lazyMembers.hasAny(constructor.owner())
            || DryValue.leadToLazy(outer.parts())
            || DryValue.leadToLazy(arguments);
    return leadsToLazy || entry.isGlobalObject()
        ? construct(site, constructor, outer, arguments, conditions, leadsToLazy)
        : defer(() -> construct(site, constructor, outer, arguments, conditions, false));
  }

  private Values<DryValue> construct(
      Site site,
      Member constructor,
      Enclosure<DryValue> outer,
      List<Values<DryValue>> arguments,
      int conditions,
      boolean leadsToLazy) {
    if (!follows(conditions)) {
      return DryStore.UNKNOWN;
    }
    DryValue.Instance instance = allocate(constructor.owner(), leadsToLazy);
    stack.add(new Activation(trail -> trail.constructing(site, instance.cls()), null, Role.CALL));
    new DryCall(this, bodies, conditions).construct(instance, constructor, outer, arguments);
    leave();
    return Values.of(instance);
  }

  void withinParent(Site site, Member constructor, Runnable code) {
    stack.add(new Activation(trail -> trail.enteringParent(site, constructor), null, Role.CALL));
    code.run();
    leave();
  }

  Values<DryValue> call(
      Site site,
      Routine routine,
      Enclosure<DryValue> enclosure,
      List<Values<DryValue>> arguments,
      int conditions) {
    if (conditions > LazyCycles.MOST_CONDITIONS) {
      return DryStore.UNKNOWN;
    }
    Member member = routine.kind() == Routine.Kind.MEMBER ? routine.member() : null;
    boolean usesEnclosure = member == null || bodies.captures(routine).self();
    // A lazy val that never uses its instance can still come back through an object that holds one.
    boolean waits =
        lazyOf(routine, enclosure) == null
            && !(usesEnclosure && DryValue.leadToLazy(enclosure.parts()))
            && canWait(member, arguments)
            && !(bodies.code(routine).body() instanceof Expr.Literal);
    Supplier<Values<DryValue>> call =
        () -> evaluate(site, routine, enclosure, arguments, conditions);
    return waits ? defer(call) : call.get();
  }

  /**
   * Whether a call on a receiver that leads to no lazy val can be put off until its value is
   * needed. It cannot if it may come back to the entry, which any code can do if that is a global
   * object. Nor can it if its result may decide a branch, or has lazy vals to try.
   */
  boolean canWait(@Nullable Member target, List<Values<DryValue>> arguments) {
    return !entry.isGlobalObject()
        && !DryValue.leadToLazy(arguments)
        && (target == null
            || !(target.type().equals(Type.BOOLEAN) || lazyMembers.isHolderType(target.type())));
  }

  Values<DryValue> defer(Supplier<Values<DryValue>> call) {
    return Values.of(new DryValue.Deferred(() -> outOfOrder(call)));
  }

  private Values<DryValue> outOfOrder(Supplier<Values<DryValue>> call) {
    stack.add(new Activation(UnaryOperator.identity(), null, Role.OUT_OF_ORDER));
    Values<DryValue> value = call.get();
    leave();
    return value;
  }

  private Values<DryValue> evaluate(
      Site site,
      Routine routine,
      Enclosure<DryValue> enclosure,
      List<Values<DryValue>> arguments,
      int conditions) {
    Lazy lazy = lazyOf(routine, enclosure);
    Values<DryValue> evaluated = lazy == null ? null : lazy.holder().members.get(lazy.member());
    if (evaluated != null) {
      return evaluated;
    }
    if (lazy != null && evaluatedInPart.containsKey(lazy)) {
      if (conditions > 0) {
        return evaluatedInPart.get(lazy);
      }
      // Its branches are followed now, and any of the others may lead back to it.
      evaluatedInPart.clear();
    }
    Activation activation =
        new Activation(trail -> trail.entering(site, routine, bodies), lazy, Role.CALL);
    if (!follows(conditions) || closesCycle(activation)) {
      return DryStore.UNKNOWN;
    }
    stack.add(activation);
    Values<DryValue> value =
        new DryCall(this, bodies, conditions).evaluate(routine, enclosure, arguments);
    leave();
    if (lazy != null && conditions == 0) {
      lazy.holder().members.put(lazy.member(), value);
    } else if (lazy != null) {
      evaluatedInPart.put(lazy, value);
    }
    return value;
  }

  private void use(DryValue.Instance holder, Member lazy) {
    call(Site.nameOf(lazy), Routine.of(lazy), Enclosure.of(Values.of(holder)), List.of(), 0);
  }

  private static @Nullable Lazy lazyOf(Routine routine, Enclosure<DryValue> enclosure) {
    return routine.kind() == Routine.Kind.MEMBER
            && LazyMembers.isLazy(routine.member())
            && enclosure.self().size() == 1
            && enclosure.self().iterator().next() instanceof DryValue.Instance holder
        ? new Lazy(holder, routine.member())
        : null;
  }

  private boolean closesCycle(Activation next) {
    Lazy lazy = next.lazy();
    for (int i = 0; lazy != null && i < stack.size(); i++) {
      if (lazy.equals(stack.get(i).lazy())) {
        List<Activation> cycle = new ArrayList<>(stack.subList(i + 1, stack.size()));
        cycle.add(next);
        // The object checker finds a cycle through an object's initializer, if the lazy val is a
        // global object's or an initializer evaluates it.
        boolean isGlobal =
            lazy.holder().cls().isGlobalObject() || startsObject(stack.subList(0, i));
        boolean isCertain = cycle.stream().noneMatch(call -> call.role() == Role.OUT_OF_ORDER);
        if (isCertain && (!startsObject(cycle) || !isGlobal)) {
          cycles.add(cycle);
        }
        return true;
      }
    }
    return false;
  }

  /**
   * A constructor's statement stores nothing that is tracked. It matters only as a step of a cycle,
   * or for the order in which a global entry starts other objects.
   */
  boolean needsStatements() {
    return entry.isGlobalObject() || stack.stream().anyMatch(call -> call.lazy() != null);
  }

  /** Code that is out of order may be a part of an object's initializer too. */
  static boolean startsObject(List<Activation> calls) {
    return calls.stream().anyMatch(call -> call.role() != Role.CALL);
  }

  private boolean follows(int conditions) {
    return conditions <= LazyCycles.MOST_CONDITIONS && budget.allowsCall(stack.size());
  }

  private DryValue.Instance allocate(ClassSymbol cls, boolean leadsToLazy) {
    DryValue.Instance instance = new DryValue.Instance(cls, leadsToLazy);
    instances.add(instance);
    return instance;
  }

  private void leave() {
    stack.remove(stack.size() - 1);
  }
}
