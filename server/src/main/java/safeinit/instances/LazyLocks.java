package safeinit.instances;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import safeinit.core.Routine;
import safeinit.core.Site;
import safeinit.evaluation.Trail;
import safeinit.evaluation.Values;
import safeinit.finding.Fault;
import safeinit.finding.Phrases;
import safeinit.finding.Rule;
import safeinit.finding.Step;
import safeinit.project.LanguageRule;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Member;

/**
 * Finds a lazy val that waits for a thread which needs another lazy val of the same instance. In
 * Scala 2 they share the instance's lock, so neither thread can go on.
 */
record LazyLocks(ClassSymbol cls, Summaries summaries) {
  /** {@code awaitedAt} is null while the path is still on the lazy val's own thread. */
  private record Path(Context context, Trail trail, @Nullable Site awaitedAt) {}

  List<Fault> faults(List<Member> lazyMembers) {
    if (cls.isAbstract()
        || !LanguageRule.LAZY_VAL_LOCKS_INSTANCE.holdsInAny(cls.unit().versions())) {
      return List.of();
    }
    return lazyMembers.stream()
        .filter(member -> member.kind() == Member.Kind.LAZY)
        .flatMap(lazy -> search(lazy).stream())
        .toList();
  }

  /** The lazy val's own thread goes first, since what that has evaluated needs the lock no more. */
  private Optional<Fault> search(Member lazy) {
    Context start = Context.Run.of(new Value.This(cls), lazy);
    Trail first = Trail.start(Site.nameOf(lazy), () -> "evaluating " + Phrases.quoted(lazy));
    Deque<Path> own = new ArrayDeque<>(List.of(new Path(start, first, null)));
    Deque<Path> awaited = new ArrayDeque<>();
    Set<Context> seen = new HashSet<>();
    while (!own.isEmpty() || !awaited.isEmpty()) {
      Path path = own.isEmpty() ? awaited.remove() : own.remove();
      if (!seen.add(path.context())) {
        continue;
      }
      Member needed = lazyValOf(path.context());
      if (path.awaitedAt() != null && needed != null) {
        return Optional.of(fault(lazy, needed, path.awaitedAt(), path.trail()));
      }
      for (Effect effect : summaries.of(path.context()).effects()) {
        if (effect instanceof Effect.Call call && isGivenThis(call)) {
          (path.awaitedAt() == null ? own : awaited)
              .add(into(call, path.trail(), path.awaitedAt()));
        } else if (effect instanceof Effect.OnOtherThread other
            && other.awaited()
            && other.effect() instanceof Effect.Call call) {
          Trail waiting = path.trail().then(other.site(), () -> "waits for another thread");
          awaited.add(into(call, waiting, other.site()));
        }
      }
    }
    return Optional.empty();
  }

  private Path into(Effect.Call call, Trail before, @Nullable Site awaitedAt) {
    return new Path(call.callee(), Explorer.into(call, before, summaries.bodies), awaitedAt);
  }

  /** Only code that is given the instance, or a function of it, can need its lock. */
  private boolean isGivenThis(Effect.Call call) {
    return call.callee() instanceof Context.Run run
        && (reachesThis(run.enclosure().parts()) || reachesThis(run.arguments()));
  }

  private boolean reachesThis(List<Values<Value>> all) {
    Value self = new Value.This(cls);
    return all.stream()
        .anyMatch(
            values -> !values.all(value -> !value.equals(self) && !reachesThis(value.parts())));
  }

  private @Nullable Member lazyValOf(Context context) {
    return context instanceof Context.Run run
            && run.routine().kind() == Routine.Kind.MEMBER
            && takesLock(run.routine().member())
            && run.enclosure().self().contains(new Value.This(cls))
        ? run.routine().member()
        : null;
  }

  /** An inner object is made on first use, like a lazy val. */
  private static boolean takesLock(Member member) {
    ClassSymbol object = member.objectClass();
    return object == null ? member.kind() == Member.Kind.LAZY : !object.isStatic();
  }

  private Fault fault(Member lazy, Member needed, Site wait, Trail trail) {
    Fault.Wording wording =
        new Fault.Wording(
                Phrases.quoted(lazy)
                    + " holds the lock of its instance while it waits for a thread that needs that lock for "
                    + Phrases.quoted(needed)
                    + ".",
                "Evaluate " + Phrases.quoted(needed) + " before the thread starts.")
            .onlyIn(cls.unit().versions(), LanguageRule.LAZY_VAL_LOCKS_INSTANCE::holdsIn);
    Step defined = new Step(Site.nameOf(needed), Phrases.quoted(needed) + " is defined here");
    return new Fault(
        Rule.INIT_WAIT, cls, wait, lazy, wording, trail.steps(), List.of(defined), null);
  }
}
