package safeinit.evaluation;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import safeinit.core.Assumption;
import safeinit.core.Bodies;
import safeinit.core.Code;
import safeinit.core.Expr;
import safeinit.core.Outer;
import safeinit.core.Routine;
import safeinit.core.Selector;
import safeinit.core.Site;
import safeinit.core.Variable;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Member;

/** Walks core expressions in the order that they run, and asks a checker's rules what they mean. */
public final class Evaluator<A extends Atom> {
  private final Domain<A> domain;
  private final Store<A> store;
  private final Bodies bodies;
  private final Observer<A> observer;
  private final Surroundings<A> surroundings;
  private final KnownValues<A> known;
  private final NullTests<A> nullTests;
  private final CallArguments<A> arguments;
  private final ControlFlow<A> flow;

  public Evaluator(Domain<A> domain, Bodies bodies, Observer<A> observer) {
    this.observer = observer;
    this.domain = domain;
    this.store = domain.store();
    this.bodies = bodies;
    this.surroundings = new Surroundings<>(domain, bodies);
    this.known = new KnownValues<>(domain, bodies);
    this.nullTests = new NullTests<>(this, domain, known);
    this.arguments = new CallArguments<>(this, domain, known, nullTests);
    this.flow = new ControlFlow<>(this, domain, surroundings, known, nullTests);
  }

  /** How many conditions must hold for the present expression to run, roughly. */
  public int conditions() {
    return flow.conditions();
  }

  /** A method's default arguments can be overridden with it. */
  private Values<A> invoke(Expr.Invoke invoke, Enclosure<A> outer, List<Values<A>> arguments) {
    Routine routine = invoke.routine();
    if (!(invoke.outer() instanceof Outer.Instance)
        || outer.self().all(self -> Dispatch.defaultOn(self, routine).equals(routine))) {
      return domain.run(invoke.site(), routine, outer, arguments);
    }
    return outer
        .self()
        .flatMap(
            self ->
                domain.run(
                    invoke.site(),
                    Dispatch.defaultOn(self, routine),
                    Enclosure.of(Values.of(self)),
                    arguments));
  }

  Bodies bodies() {
    return bodies;
  }

  CallArguments<A> arguments() {
    return arguments;
  }

  <T> T perhaps(Supplier<T> code) {
    return flow.perhaps(code);
  }

  public Values<A> run(Routine routine, Enclosure<A> enclosure, List<Values<A>> arguments) {
    Code code = bodies.code(routine);
    Frame<A> frame = frame(code.home(), enclosure, code.parameters(), arguments);
    Variable returned = code.returned();
    if (returned == null) {
      return known.asResult(eval(code.body(), frame).join(frame.returned));
    }
    Values<A> binding = store.declare(returned, Values.none());
    bind(returned, binding, frame);
    return known.forget(
        eval(code.body(), frame)
            .join(frame.returned)
            .join(store.readVariable(code.site(), binding)));
  }

  Frame<A> frame(
      @Nullable ClassSymbol home,
      Enclosure<A> enclosure,
      List<Variable> parameters,
      List<Values<A>> arguments) {
    Frame<A> frame = new Frame<>(home, enclosure);
    for (int i = 0; i < parameters.size(); i++) {
      bind(parameters.get(i), i < arguments.size() ? arguments.get(i) : domain.plain(), frame);
    }
    return frame;
  }

  Values<A> eval(Expr expr, Frame<A> frame) {
    Values<A> value = basic(expr, frame);
    observer.saw(expr, value);
    return value;
  }

  private Values<A> basic(Expr expr, Frame<A> frame) {
    if (expr instanceof Expr.Call call) {
      return call(call, frame);
    }
    if (expr instanceof Expr.Local local) {
      Values<A> binding = surroundings.binding(local, frame);
      return local.variable().mutable() ? store.readVariable(local.site(), binding) : binding;
    }
    if (expr instanceof Expr.This self) {
      return self.cls() == frame.home ? frame.self : surroundings.around(self.cls(), frame).self();
    }
    if (expr instanceof Expr.Global global) {
      return domain.global(global.site(), global.object(), true);
    }
    if (expr instanceof Expr.Let let) {
      Values<A> value = eval(let.value(), frame);
      bind(
          let.variable(),
          let.variable().mutable() ? store.declare(let.variable(), known.asStored(value)) : value,
          frame);
      return domain.plain();
    }
    if (expr instanceof Expr.Block block) {
      return flow.block(block.statements(), frame);
    }
    if (expr instanceof Expr.Literal literal) {
      return known.of(literal);
    }
    return expr instanceof Expr.Unknown || expr instanceof Expr.Unchecked
        ? domain.plain()
        : operation(expr, frame);
  }

  private Values<A> operation(Expr expr, Frame<A> frame) {
    if (expr instanceof Expr.LibraryCall call) {
      return domain.library(
          LibraryCall.of(
              call.site(), call.owner(), call.name(), null, arguments.forStaticCall(call, frame)));
    }
    if (expr instanceof Expr.New creation) {
      Enclosure<A> outer = outerOf(creation.constructor().owner(), creation.outer(), frame);
      return domain.instantiate(
          creation.site(),
          creation.constructor(),
          outer,
          arguments.forSource(creation.arguments(), null, frame));
    }
    if (expr instanceof Expr.Invoke invoke) {
      Enclosure<A> outer = enclosure(invoke.outer(), frame);
      if (invoke.outer() instanceof Outer.Lexical) {
        outer = surroundings.keptBy(invoke.routine(), outer);
      }
      return invoke(
          invoke, outer, arguments.forSource(invoke.arguments(), invoke.routine(), frame));
    }
    if (expr instanceof Expr.Lambda lambda) {
      return store.closure(
          lambda.routine(), surroundings.keptBy(lambda.routine(), frame.enclosure()));
    }
    if (expr instanceof Expr.Force force) {
      return force(force.site(), eval(force.delayed(), frame));
    }
    if (expr instanceof Expr.Cast cast) {
      return eval(cast.value(), frame).filter(atom -> Casts.admits(cast.type(), atom));
    }
    if (expr instanceof Expr.Assign assign) {
      Values<A> receiver = eval(assign.receiver(), frame);
      Values<A> value = known.asStored(eval(assign.value(), frame));
      for (A object : receiver) {
        assign(assign.site(), object, assign.field(), value);
      }
      return domain.plain();
    }
    if (expr instanceof Expr.SetLocal set) {
      Values<A> value = known.asStored(eval(set.value(), frame));
      store.writeVariable(
          set.site(), set.local().variable(), surroundings.binding(set.local(), frame), value);
      return domain.plain();
    }
    if (expr instanceof Expr.Assumed assumed) {
      return assuming(assumed.assumption(), () -> eval(assumed.body(), frame));
    }
    if (expr instanceof Expr.Region region) {
      return domain.inRegion(region.site(), () -> eval(region.body(), frame));
    }
    return expr instanceof Expr.Widen widen
        ? eval(widen.argument(), frame)
        : flow.eval(expr, frame);
  }

  /** A value that came of a guess is dropped, so that no later step passes for known by it. */
  Values<A> assuming(Assumption assumption, Supplier<Values<A>> code) {
    Values<A> value = domain.assuming(assumption, code);
    return assumption.kind().doubtsValue() && domain.pruning() == Pruning.KNOWN_VALUES
        ? domain.plain()
        : known.forget(value);
  }

  private Values<A> call(Expr.Call call, Frame<A> frame) {
    Selector selector = call.selector();
    Expr comparedWithNull = NullTests.operandOf(call);
    if (comparedWithNull != null) {
      return nullTests.test(call, comparedWithNull, frame);
    }
    if (call.receiver() instanceof Expr.Cast test && selector.name().equals("isInstanceOf")) {
      return known.isInstance(eval(test.value(), frame), test.type());
    }
    // An inline method leaves no use of its object behind.
    Values<A> receiver =
        call.receiver() instanceof Expr.Global global
                && selector instanceof Selector.Virtual virtual
                && virtual.member().is(Member.Flag.INLINE)
            ? domain.global(global.site(), global.object(), false)
            : eval(call.receiver(), frame);
    List<Values<A>> values = arguments.evaluated(call.arguments(), frame);
    Values<A> decided =
        selector instanceof Selector.Named
            ? known.operate(selector.name(), receiver, values)
            : null;
    if (decided != null) {
      return decided;
    }
    List<Values<A>> passed = arguments.forMethod(call, values);
    return domain.forEachTarget(
        call.site(),
        known.forget(receiver),
        atom -> domain.call(call.site(), atom, selector, passed));
  }

  private void assign(Site site, A object, Member declared, Values<A> value) {
    if (!(object instanceof Atom.Instance instance)) {
      store.write(site, object, declared, value);
    } else if (instance.cls().derivesFrom(declared.owner())) {
      Member field = Dispatch.implementation(instance.cls(), declared);
      if (field != null && field.isField()) {
        store.write(site, object, field, value);
      } else {
        domain.call(site, object, Selector.Named.of(declared.name() + "_="), List.of(value));
      }
    }
  }

  Values<A> force(Site site, Values<A> delayed) {
    return domain.forEachTarget(
        site,
        delayed,
        atom ->
            atom instanceof Atom.Closure closure && closure.routine().kind() == Routine.Kind.BY_NAME
                ? domain.run(site, closure.routine(), store.enclosureOf(atom), List.of())
                : domain.forced(site, atom));
  }

  /** What a new instance of the class keeps of its surroundings. */
  Enclosure<A> outerOf(ClassSymbol cls, Outer outer, Frame<A> frame) {
    return surroundings.keptBy(cls, enclosure(outer, frame));
  }

  private Enclosure<A> enclosure(Outer outer, Frame<A> frame) {
    if (outer instanceof Outer.Instance instance) {
      return Enclosure.of(eval(instance.object(), frame));
    }
    return outer instanceof Outer.Lexical lexical
        ? surroundings.around(lexical.level(), frame)
        : Enclosure.of(domain.plain());
  }

  void bind(Variable variable, Values<A> value, Frame<A> frame) {
    if (value.equals(domain.plain())) {
      frame.locals.remove(variable);
    } else {
      frame.locals.put(variable, value);
    }
  }
}
