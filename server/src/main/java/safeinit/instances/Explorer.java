package safeinit.instances;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import safeinit.core.Assumption;
import safeinit.core.Bodies;
import safeinit.evaluation.Atom;
import safeinit.evaluation.Trail;
import safeinit.symbols.Member;

/**
 * Goes through what some effects lead to, breadth first, so that each is met by a shortest path.
 * Paths that need no assumption come before all others, so that a guess never hides a known fault.
 */
final class Explorer {
  /** An effect, and the path to the code that has it. */
  record Reached(Effect effect, Trail trail) {}

  private final Summaries summaries;
  private final FieldStates fields;

  /** The contexts entered so far, each with whether a known path has led to it. */
  private final Map<Context, Boolean> entered = new HashMap<>();

  private final Deque<Reached> known = new ArrayDeque<>();
  private final Deque<Reached> assumed = new ArrayDeque<>();

  /** The effects that a guard on this field has kept from happening. */
  private final Map<Member, List<Reached>> blocked = new HashMap<>(0);

  Explorer(Summaries summaries, FieldStates fields) {
    this.summaries = summaries;
    this.fields = fields;
  }

  void add(Effect effect, Trail trail) {
    if (effect instanceof Effect.Assumed guess) {
      add(guess.effect(), trail.assuming(guess.assumption()));
    } else if (effect instanceof Effect.OnOtherThread other) {
      // A thread that is started may run at once, and one that is awaited has run.
      add(other.effect(), trail.toOtherThread(other.site(), other.awaited()));
    } else if (!(effect instanceof Effect.Guarded guarded)) {
      (trail.isKnown() ? known : assumed).add(new Reached(effect, trail));
    } else if (fields.mayHold(guarded.guard())) {
      add(guarded.effect(), trail);
    } else {
      blocked
          .computeIfAbsent(guarded.guard().field(), unused -> new ArrayList<>())
          .add(new Reached(effect, trail));
    }
  }

  @Nullable Reached next() {
    return known.isEmpty() ? assumed.poll() : known.poll();
  }

  /** The present step assigns the field, perhaps before the code that was blocked by it runs. */
  void retry(Member field) {
    List<Reached> waiting = blocked.remove(field);
    if (waiting != null) {
      waiting.forEach(reached -> add(reached.effect(), reached.trail()));
    }
  }

  /** Queues what a guard on the field has blocked, as if the guard held. */
  void release(Member field, Assumption assumption) {
    for (Reached reached : List.copyOf(blocked.getOrDefault(field, List.of()))) {
      if (reached.effect() instanceof Effect.Guarded guarded) {
        add(guarded.effect(), reached.trail().assuming(assumption));
      }
    }
  }

  /**
   * A context that a later step reaches again can only be safer, so it is not entered again. The
   * exception is one that a guard has cut short, since the guard may hold by then.
   */
  void beginStep() {
    if (!blocked.isEmpty()) {
      blocked.clear();
      entered.clear();
    }
  }

  /** Queues the effects of the callee, unless it has been entered before. */
  void enter(Effect.Call call, Trail before) {
    if (isNew(call.callee(), before)) {
      enter(call.callee(), into(call, before, summaries.bodies));
    }
  }

  void enterOnce(Context context, Trail trail) {
    if (isNew(context, trail)) {
      enter(context, trail);
    }
  }

  private boolean isNew(Context context, Trail trail) {
    Boolean byKnownPath = entered.get(context);
    boolean isNew = byKnownPath == null || (!byKnownPath && trail.isKnown());
    if (isNew) {
      entered.put(context, trail.isKnown());
    }
    return isNew;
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
