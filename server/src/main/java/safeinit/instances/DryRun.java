package safeinit.instances;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import safeinit.core.Bodies;
import safeinit.core.Routine;
import safeinit.core.Site;
import safeinit.evaluation.Dispatch;
import safeinit.evaluation.Enclosure;
import safeinit.evaluation.Trail;
import safeinit.evaluation.Values;
import safeinit.finding.Phrases;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Member;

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
 * unknown value, which can hide a cycle but never makes one.
 */
final class DryRun {
  /**
   * For the construction, for each of the object's lazy vals, and for those of all other objects.
   */
  private static final int CALLS_FOR_ONE_USE = 500;

  private static final int DEEPEST = 60;

  /** A lazy val or inner object of one instance. */
  record Lazy(DryValue.Instance holder, Member member) {}

  /**
   * A call in progress, with the lazy val that it evaluates or the object that it starts, if any.
   */
  record Activation(UnaryOperator<Trail> step, @Nullable Lazy lazy, boolean startsObject) {}

  private final Bodies bodies;
  private final Map<ClassSymbol, DryValue.Instance> globals = new HashMap<>();
  private final List<DryValue.Instance> instances = new ArrayList<>();
  private final List<Activation> stack = new ArrayList<>();
  private final List<List<Activation>> cycles = new ArrayList<>(0);
  private int callsLeft = CALLS_FOR_ONE_USE;

  private DryRun(Bodies bodies) {
    this.bodies = bodies;
  }

  /** Each cycle is the calls that lead from a lazy val back to it. The last is its second use. */
  static List<List<Activation>> cyclesFrom(ClassSymbol entry, Bodies bodies) {
    DryRun run = new DryRun(bodies);
    Site site = Site.nameOf(entry);
    if (entry.isGlobalObject()) {
      run.global(site, entry, true, 0);
    } else {
      run.instantiate(site, entry.constructor(), Enclosure.of(DryStore.UNKNOWN), List.of(), 0);
    }
    for (Member member : lazyMembersOf(entry)) {
      run.callsLeft = CALLS_FOR_ONE_USE;
      run.use(run.instances.get(0), member);
    }
    run.callsLeft = CALLS_FOR_ONE_USE;
    for (int i = 1; i < run.instances.size() && run.callsLeft > 0; i++) {
      DryValue.Instance other = run.instances.get(i);
      // A global object has a run of its own.
      if (!other.cls().isGlobalObject()) {
        lazyMembersOf(other.cls()).forEach(member -> run.use(other, member));
      }
    }
    return run.cycles;
  }

  /** The lazy vals, givens and inner objects that an instance of the class has. */
  static List<Member> lazyMembersOf(ClassSymbol cls) {
    return cls.linearization().stream()
        .flatMap(part -> part.declarations().members().stream())
        .filter(member -> isLazy(member) && Dispatch.implementation(cls, member) == member)
        .toList();
  }

  static boolean isLazy(Member member) {
    ClassSymbol object = member.objectClass();
    return member.isLazy() && (object == null || !object.isStatic());
  }

  Values<DryValue> global(Site site, ClassSymbol object, boolean starts, int conditions) {
    DryValue.Instance known = globals.get(object);
    if (known != null) {
      return Values.of(known);
    }
    if (!starts || !follows(conditions)) {
      return DryStore.UNKNOWN;
    }
    DryValue.Instance instance = allocate(object);
    globals.put(object, instance);
    UnaryOperator<Trail> step = trail -> trail.then(site, () -> "starts " + Phrases.quoted(object));
    stack.add(new Activation(step, null, true));
    new DryCall(this, bodies, conditions)
        .construct(instance, object.constructor(), Enclosure.of(DryStore.UNKNOWN), List.of());
    leave();
    return Values.of(instance);
  }

  Values<DryValue> instantiate(
      Site site,
      Member constructor,
      Enclosure<DryValue> outer,
      List<Values<DryValue>> arguments,
      int conditions) {
    if (!follows(conditions)) {
      return DryStore.UNKNOWN;
    }
    DryValue.Instance instance = allocate(constructor.owner());
    stack.add(new Activation(trail -> trail.constructing(site, instance.cls()), null, false));
    new DryCall(this, bodies, conditions).construct(instance, constructor, outer, arguments);
    leave();
    return Values.of(instance);
  }

  void withinParent(Site site, Member constructor, Runnable code) {
    stack.add(new Activation(trail -> trail.enteringParent(site, constructor), null, false));
    code.run();
    leave();
  }

  Values<DryValue> call(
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
    Activation activation =
        new Activation(trail -> trail.entering(site, routine, bodies), lazy, false);
    if (!follows(conditions) || closesCycle(activation)) {
      return DryStore.UNKNOWN;
    }
    stack.add(activation);
    Values<DryValue> value =
        new DryCall(this, bodies, conditions).evaluate(routine, enclosure, arguments);
    leave();
    // Behind a condition, the lazy val's own branches have been left out.
    if (lazy != null && conditions == 0) {
      lazy.holder().members.put(lazy.member(), value);
    }
    return value;
  }

  private void use(DryValue.Instance holder, Member lazy) {
    call(Site.nameOf(lazy), Routine.of(lazy), Enclosure.of(Values.of(holder)), List.of(), 0);
  }

  private static @Nullable Lazy lazyOf(Routine routine, Enclosure<DryValue> enclosure) {
    return routine.kind() == Routine.Kind.MEMBER
            && isLazy(routine.member())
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
        if (!startsObject(cycle) || !isGlobal) {
          cycles.add(cycle);
        }
        return true;
      }
    }
    return false;
  }

  static boolean startsObject(List<Activation> calls) {
    return calls.stream().anyMatch(Activation::startsObject);
  }

  private boolean follows(int conditions) {
    return conditions <= LazyCycles.MOST_CONDITIONS && stack.size() < DEEPEST && callsLeft-- > 0;
  }

  private DryValue.Instance allocate(ClassSymbol cls) {
    DryValue.Instance instance = new DryValue.Instance(cls);
    instances.add(instance);
    return instance;
  }

  private void leave() {
    stack.remove(stack.size() - 1);
  }
}
