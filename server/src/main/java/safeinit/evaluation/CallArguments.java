package safeinit.evaluation;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import safeinit.core.Expr;
import safeinit.core.Routine;
import safeinit.core.Selector;
import safeinit.library.Library;

/** Evaluates arguments, and keeps as much of each as its callee can use. */
record CallArguments<A extends Atom>(
    Evaluator<A> evaluator, Domain<A> domain, KnownValues<A> known, NullTests<A> nullTests) {
  private static final Set<String> ASSERTIONS = Set.of("assert", "assume", "require");

  List<Values<A>> evaluated(List<Expr> arguments, Frame<A> frame) {
    List<Values<A>> values = new ArrayList<>(arguments.size());
    for (Expr argument : arguments) {
      values.add(evaluator.eval(argument, frame));
    }
    return values;
  }

  /** For code with source. The callee is null if it is not known yet. */
  List<Values<A>> forSource(List<Expr> arguments, @Nullable Routine callee, Frame<A> frame) {
    return keptForSource(arguments, evaluated(arguments, frame), callee);
  }

  /** For a method, whose arguments have been evaluated. */
  List<Values<A>> forMethod(Expr.Call call, List<Values<A>> values) {
    if (call.selector() instanceof Selector.Named named
        && Library.behaviour(named.owner(), named.name()) != null) {
      values.replaceAll(known::forget);
      return values;
    }
    Routine callee =
        call.selector() instanceof Selector.Virtual virtual ? Routine.of(virtual.member()) : null;
    return keptForSource(call.arguments(), values, callee);
  }

  /** A class calls its parent's constructor once, so all constants are worth keeping. */
  List<Values<A>> forParent(List<Expr> arguments, Frame<A> frame) {
    List<Values<A>> values = evaluated(arguments, frame);
    for (int i = 0; i < values.size(); i++) {
      if (KnownValues.only(values.get(i)) == null) {
        values.set(i, widened(arguments.get(i), known.asStored(values.get(i))));
      }
    }
    return values;
  }

  /** For code without source, which can make nothing of constants. */
  List<Values<A>> forLibrary(List<Expr> arguments, Frame<A> frame) {
    List<Values<A>> values = evaluated(arguments, frame);
    values.replaceAll(known::forget);
    return values;
  }

  /** {@code Option(x)} allows for null; {@code require(x != null)} and its kin do not. */
  List<Values<A>> forStaticCall(Expr.LibraryCall call, Frame<A> frame) {
    List<Expr> arguments = call.arguments();
    if (call.owner().equals(Library.PREDEF) && ASSERTIONS.contains(call.name())) {
      return nullTests.failingOnNull(() -> forLibrary(arguments, frame));
    }
    boolean wrapsNull =
        call.owner().equals("Option") && call.name().equals(Library.NEW) && arguments.size() == 1;
    return wrapsNull
        ? List.of(known.forget(nullTests.tested(arguments.get(0), null, frame)))
        : forLibrary(arguments, frame);
  }

  private List<Values<A>> keptForSource(
      List<Expr> arguments, List<Values<A>> values, @Nullable Routine callee) {
    for (int i = 0; i < values.size(); i++) {
      values.set(i, widened(arguments.get(i), known.asArgument(values.get(i), callee, i)));
    }
    return values;
  }

  private Values<A> widened(Expr argument, Values<A> value) {
    return domain.widen(
        value, argument instanceof Expr.Widen widen ? widen.height() : Domain.USUAL_HEIGHT);
  }
}
