package safeinit.calculus.interpreter;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import safeinit.calculus.typing.Typing;
import safeinit.core.Site;
import safeinit.finding.Finding;

/** The fuel and the call stack of a run, and the ways that it stops. */
final class Control {
  /** Deeper recursion is taken for endless, well before the machine's stack ends. */
  private static final int DEEPEST = 20_000;

  private static final int STEPS_PER_POLL = 4096;

  /** Unwinds the run. */
  static final class Stopped extends RuntimeException {
    private static final long serialVersionUID = 1;

    final transient Stop stop;

    Stopped(Stop stop) {
      super(null, null, false, false);
      this.stop = stop;
    }
  }

  private record Call(Site site, Site callee, Supplier<String> note) {}

  private final Typing typing;
  private final Runnable poll;
  private final long budget;
  private final List<Call> stack = new ArrayList<>();
  private long fuel;

  Control(Typing typing, long budget, Runnable poll) {
    this.typing = typing;
    this.poll = poll;
    this.budget = budget;
    this.fuel = budget;
  }

  void spend(Site site, long steps) {
    if (fuel / STEPS_PER_POLL != (fuel - steps) / STEPS_PER_POLL) {
      poll.run();
    }
    fuel -= steps;
    if (fuel < 0) {
      throw stop(
          Stop.Reason.OUT_OF_FUEL, site, "The run has used up its " + budget + " steps of fuel.");
    }
  }

  void enter(Site site, Site callee, Supplier<String> note) {
    if (stack.size() == DEEPEST) {
      throw tooDeep(site);
    }
    stack.add(new Call(site, callee, note));
  }

  void leave() {
    stack.remove(stack.size() - 1);
  }

  /** The name of the member that is running. */
  Site latest() {
    return stack.get(stack.size() - 1).callee();
  }

  Stopped tooDeep(Site site) {
    return stop(Stop.Reason.OUT_OF_FUEL, site, "Calls are nested " + stack.size() + " deep.");
  }

  Stopped nullDereference(Site site, String use) {
    return stop(Stop.Reason.NULL_DEREFERENCE, site, "The value is null, so " + use + ".");
  }

  Stopped stop(Stop.Reason reason, Site site, String problem) {
    List<Finding.Note> trace =
        stack.stream()
            .map(call -> new Finding.Note(typing.locate(call.site()), call.note().get()))
            .toList();
    return new Stopped(new Stop(reason, problem, typing.locate(site), trace));
  }
}
