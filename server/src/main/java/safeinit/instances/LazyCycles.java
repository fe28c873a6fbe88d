package safeinit.instances;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import safeinit.core.Body;
import safeinit.core.Code;
import safeinit.core.Routine;
import safeinit.core.Site;
import safeinit.evaluation.Enclosure;
import safeinit.evaluation.Trail;
import safeinit.evaluation.Values;
import safeinit.finding.Fault;
import safeinit.finding.Phrases;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Member;

/** Finds lazy vals, givens and inner objects that need themselves, whichever is touched first. */
final class LazyCycles {
  /** Two conditions on a path may exclude each other, which is a common way to write such vals. */
  static final int MOST_CONDITIONS = 1;

  private record Path(Context context, Trail trail, int conditions, @Nullable Path before) {}

  private final ClassSymbol cls;
  private final Summaries summaries;
  private final LazyMembers lazyMembers;

  /**
   * In the default mode a cycle that needs an assumption is no finding: it is nearly always wrong.
   */
  private final boolean strict;

  private final Set<Routine> reported = new HashSet<>();
  private final List<Fault> faults = new ArrayList<>();

  LazyCycles(ClassSymbol cls, Summaries summaries, LazyMembers lazyMembers, boolean strict) {
    this.lazyMembers = lazyMembers;
    this.strict = strict;
    this.cls = cls;
    this.summaries = summaries;
  }

  /** {@code locals} are the lazy vals and objects of the blocks in the class's own members. */
  List<Fault> faults(List<Body.LocalLazy> locals) {
    Value self = new Value.This(cls);
    for (Member member : lazyMembers.of(cls)) {
      if (!cls.isAbstract() || member.owner() == cls) {
        search(Context.Run.of(self, member), null);
      }
    }
    locals.forEach(
        local ->
            search(
                new Context.Run(local.routine(), Enclosure.of(Values.of(self)), List.of()),
                local.method()));
    faults.addAll(new DryRunCycles(cls, summaries, lazyMembers, strict).faults());
    return faults;
  }

  /** Whether the search through summaries finds a cycle from this lazy val of the class. */
  boolean finds(Member lazy) {
    search(Context.Run.of(new Value.This(cls), lazy), null);
    return !reported.isEmpty();
  }

  /** Entering {@code renewing} again makes a new lazy val, which is no cycle. */
  private void search(Context.Run start, @Nullable Routine renewing) {
    if (reported.contains(start.routine())) {
      return;
    }
    Code code = summaries.bodies.code(start.routine());
    Trail first = Trail.start(code.site(), () -> "evaluating " + Phrases.quoted(code.name()));
    Map<Context, Integer> fewest = new HashMap<>();
    Deque<Path> queue = new ArrayDeque<>(List.of(new Path(start, first, 0, null)));
    while (!queue.isEmpty()) {
      Path path = queue.remove();
      for (Effect any : summaries.of(path.context()).effects()) {
        // A thread that nobody waits for only blocks until the lazy val has its value.
        Effect effect =
            any instanceof Effect.OnOtherThread other && other.awaited() ? other.effect() : any;
        if (!(effect.unconditional() instanceof Effect.Call call)
            || (effect instanceof Effect.Assumed && !strict)
            || (call.callee() instanceof Context.Run run
                && (run.routine().equals(renewing) || subclassesDecide(run)))) {
          continue;
        }
        int conditions = path.conditions() + call.conditions();
        if (conditions <= MOST_CONDITIONS
            && mayReturn(call.callee(), start)
            && conditions < fewest.getOrDefault(call.callee(), Integer.MAX_VALUE)) {
          Path next =
              new Path(
                  call.callee(),
                  Explorer.into(call, path.trail(), summaries.bodies),
                  conditions,
                  path);
          if (call.callee() instanceof Context.Run run
              && run.routine().equals(start.routine())
              && (run.routine().kind() == Routine.Kind.LOCAL_LAZY
                  || run.enclosure().self().equals(start.enclosure().self()))) {
            report(call.site(), next);
            return;
          }
          fewest.put(call.callee(), conditions);
          queue.add(next);
        }
      }
    }
  }

  /** Every subclass of an abstract class may override its method, and each is searched itself. */
  private boolean subclassesDecide(Context.Run run) {
    Member member = run.routine().member();
    return cls.isAbstract()
        && run.routine().kind() == Routine.Kind.MEMBER
        && member.kind() == Member.Kind.METHOD
        && member.canBeOverridden();
  }

  /** Code can come back to an instance only if it is given it; to a global object, by its name. */
  private boolean mayReturn(Context callee, Context.Run start) {
    if (!(callee instanceof Context.Run run)) {
      return true;
    }
    boolean local = start.routine().kind() == Routine.Kind.LOCAL_LAZY;
    return (cls.isGlobalObject() && !local)
        || run.routine().member() == start.routine().member()
        || reachesSelf(run.enclosure().parts())
        || reachesSelf(run.arguments());
  }

  private boolean reachesSelf(List<Values<Value>> all) {
    return !all.stream()
        .allMatch(
            values ->
                values.all(
                    value ->
                        !(value instanceof Value.This self
                            ? self.cls() == cls
                            : reachesSelf(value.parts()))));
  }

  /** The lazy vals of one cycle are one fault, which is left to the first of them by name. */
  private void report(Site closing, Path end) {
    List<Routine> members = new ArrayList<>();
    for (Path path = end; path.before() != null; path = path.before()) {
      if (path.context() instanceof Context.Run run && isLazy(run.routine())) {
        members.add(0, run.routine());
      }
    }
    reported.addAll(members);

    boolean elsewhere =
        members.stream()
            .map(routine -> routine.member().owner())
            .anyMatch(
                owner ->
                    owner.isGlobalObject()
                        && cls.isGlobalObject()
                        && owner.qualifiedName().compareTo(cls.qualifiedName()) < 0);
    if (elsewhere) {
      return;
    }
    faults.add(LazyCycleFault.of(cls, members, closing, end.trail(), summaries.bodies));
  }

  private static boolean isLazy(Routine routine) {
    return routine.kind() == Routine.Kind.LOCAL_LAZY
        || (routine.kind() == Routine.Kind.MEMBER && routine.member().isLazy());
  }
}
