package safeinit.instances;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import safeinit.core.Bodies;
import safeinit.evaluation.Atom;
import safeinit.evaluation.Trail;

/**
 * Goes through what some effects lead to, breadth first, so that each is met by a shortest path.
 */
final class Explorer {
  /** An effect, and the path to the code that has it. */
  record Reached(Effect effect, Trail trail) {}

  private final Summaries summaries;
  private final Set<Context> seen = new HashSet<>();
  private final Deque<Reached> queue = new ArrayDeque<>();

  Explorer(Summaries summaries) {
    this.summaries = summaries;
  }

  void add(Effect effect, Trail trail) {
    queue.add(new Reached(effect, trail));
  }

  @Nullable Reached next() {
    return queue.poll();
  }

  /** Queues the effects of the callee, unless it has been entered before. */
  void enter(Effect.Call call, Trail before) {
    if (seen.add(call.callee())) {
      enter(call.callee(), into(call, before, summaries.bodies));
    }
  }

  /** False if the context has been entered before. */
  boolean enterOnce(Context context, Trail trail) {
    boolean first = seen.add(context);
    if (first) {
      enter(context, trail);
    }
    return first;
  }

  private void enter(Context context, Trail start) {
    Trail trail = start;
    for (Effect effect : summaries.of(context).effects()) {
      if (effect instanceof Effect.Enter parent) {
        trail = trail.enteringParent(parent.site(), parent.constructor());
      } else if (effect instanceof Effect.Leave) {
        trail = Objects.requireNonNull(trail.before());
      } else {
        add(effect, trail);
      }
    }
  }

  static Trail into(Effect.Call call, Trail before, Bodies bodies) {
    return call.callee() instanceof Context.Run run
        ? before.entering(call.site(), run.routine(), bodies)
        : before.constructing(
            call.site(), ((Atom.Instance) ((Context.Construct) call.callee()).object()).cls());
  }
}
