package safeinit.calculus.interpreter;

import java.util.ArrayList;
import java.util.List;
import safeinit.calculus.EntryPoint;
import safeinit.calculus.typing.Declaration;
import safeinit.calculus.typing.Typing;

/** Runs a program as a JVM would, where an unassigned field holds null, and watches the nulls. */
public final class NullWatch implements Monitor {
  private final List<String> breaches = new ArrayList<>();

  private NullWatch() {}

  /** What the run does that model `freedom` promises it will not. */
  public static List<String> breaches(Typing typing, long fuel) {
    NullWatch watch = new NullWatch();
    Interpreter.Plan plan =
        new Interpreter.Plan(EntryPoint.candidates(typing).get(0), List.of(), fuel);
    Interpreter.run(typing, plan, printed -> {}, watch)
        .filter(stop -> stop.reason() == Stop.Reason.NULL_DEREFERENCE)
        .filter(stop -> !stop.problem().contains("`.nn`"))
        .ifPresent(stop -> watch.breaches.add(stop.location() + ": " + stop.problem()));
    return watch.breaches;
  }

  @Override
  public void reached(Declaration declaration, Value value) {
    if (value == Value.Constant.NULL && !declaration.type().isNullable()) {
      breaches.add("null reaches " + declaration);
    }
  }

  @Override
  public Value unassigned(Declaration field) {
    return Value.Constant.NULL;
  }
}
