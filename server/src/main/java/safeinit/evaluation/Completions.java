package safeinit.evaluation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import safeinit.core.Code;
import safeinit.core.Expr;
import safeinit.core.Site;
import safeinit.library.Behaviour;
import safeinit.library.Behaviour.Trait;

/**
 * Tells whether a future or a stream is known to complete by itself, so that a callback on it may
 * run at once. That holds for {@code Future(work).map(f)}, but not for a future that a parameter or
 * a library gives, which may wait for a network or a user.
 */
record Completions(Origins origins) {
  /**
   * How a future may end, if it is known to end soon.
   *
   * @param already whether it has ended, and not only been started
   */
  record Completion(boolean succeeds, boolean fails, boolean already) {
    static final Completion UNKNOWN = new Completion(false, false, false);

    static Completion by(Behaviour behaviour) {
      return new Completion(
          behaviour.is(Trait.SUCCEEDS), behaviour.is(Trait.FAILS), !behaviour.is(Trait.STARTS));
    }

    boolean isKnown() {
      return succeeds || fails;
    }

    boolean runs(Behaviour callback) {
      return (succeeds && callback.is(Trait.ON_SUCCESS))
          || (fails && callback.is(Trait.ON_FAILURE));
    }
  }

  /** The completion of the receiver of the call at this site. */
  Completion ofReceiverAt(Site site) {
    return origins.callAt(site) instanceof Expr.Call call
        ? of(call.receiver(), site, Origins.MOST_STEPS)
        : Completion.UNKNOWN;
  }

  private Completion of(Expr expr, Site use, int steps) {
    Site declaration = Origins.declarationOf(expr);
    Behaviour completing = declaration == null ? null : completingCall(declaration, use);
    if (completing != null) {
      return Completion.by(completing);
    }
    if (steps == 0) {
      return Completion.UNKNOWN;
    }
    Expr earlier = origins.stepBack(expr);
    if (earlier != null) {
      return of(earlier, use, steps - 1);
    }
    Behaviour behaviour = Origins.behaviourOf(expr);
    if (behaviour == null || Origins.argumentsOf(expr).stream().anyMatch(this::pauses)) {
      return Completion.UNKNOWN;
    }
    if (!behaviour.is(Trait.FOLLOWS) || !(expr instanceof Expr.Call call)) {
      return Completion.by(behaviour);
    }
    Completion before = of(call.receiver(), use, steps - 1);
    if (behaviour.is(Trait.INCLUDES)
        && !call.arguments().stream().allMatch(part -> of(part, use, steps / 2).isKnown())) {
      return Completion.UNKNOWN;
    }
    // A callback that runs may give a value or throw. One that does not passes the outcome on.
    boolean already = before.already() && behaviour.is(Trait.IN_PLACE);
    return before.runs(behaviour)
        ? new Completion(true, true, already)
        : new Completion(
            before.succeeds(), before.fails(), behaviour.isCallback() ? already : before.already());
  }

  /** Whether the argument is a task that itself sleeps or waits. */
  private boolean pauses(Expr argument) {
    return argument instanceof Expr.Lambda task
        && Origins.find(
                origins.bodies().code(task.routine()).body(),
                part ->
                    Stream.of(Trait.SLEEPS, Trait.BLOCKS, Trait.WAITS)
                        .anyMatch(trait -> Origins.is(part, trait)))
            != null;
  }

  /**
   * The line of a statement that completes this promise, in the code around the use or in the
   * constructor that runs that code. If the statement comes after the use, no field may be assigned
   * in between, so that the callback sees the same fields at both places.
   */
  private @Nullable Behaviour completingCall(Site promise, Site use) {
    List<Code> around = new ArrayList<>(origins.bodies().of(use.member()).routines().values());
    if (use.member().isField()) {
      around.add(origins.bodies().of(use.member().owner().constructor()).main());
    }
    for (Code code : around) {
      Expr block =
          Origins.find(
              code.body(),
              part -> part instanceof Expr.Block && completingCallIn(part, promise, use) != null);
      if (block != null) {
        return completingCallIn(block, promise, use);
      }
    }
    return null;
  }

  private static @Nullable Behaviour completingCallIn(Expr block, Site promise, Site use) {
    boolean used = false;
    Behaviour completing = null;
    for (Expr statement : statementsOf(block)) {
      if (used && statement instanceof Expr.Initialize) {
        break;
      }
      if (statement instanceof Expr.Call call
          && promise.equals(Origins.declarationOf(call.receiver()))
          && Origins.is(call, Trait.RELEASES)) {
        completing = Origins.behaviourOf(call);
      }
      boolean initializes =
          statement instanceof Expr.Initialize step && step.field() == use.member();
      used |=
          initializes
              || Origins.find(statement, part -> use.equals(Origins.siteOfCall(part))) != null;
      if (used && completing != null) {
        return completing;
      }
      if (initializes) {
        break;
      }
    }
    return null;
  }

  private static List<Expr> statementsOf(Expr code) {
    return code instanceof Expr.Block block
        ? block.statements().stream().flatMap(part -> statementsOf(part).stream()).toList()
        : List.of(code);
  }
}
