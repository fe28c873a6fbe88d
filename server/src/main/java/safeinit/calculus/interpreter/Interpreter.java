package safeinit.calculus.interpreter;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import safeinit.calculus.typing.Declaration;
import safeinit.calculus.typing.Parts;
import safeinit.calculus.typing.StaticType;
import safeinit.calculus.typing.Typing;
import safeinit.core.Code;
import safeinit.core.Expr;
import safeinit.core.Outer;
import safeinit.core.Routine;
import safeinit.core.Selector;
import safeinit.core.Site;
import safeinit.core.Variable;
import safeinit.finding.Phrases;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Member;

/** Runs a well-typed program. */
public final class Interpreter {
  public static final long USUAL_FUEL = 10_000_000;

  /**
   * What to run.
   *
   * @param main the method to call
   * @param first the objects to initialize before it, in this order
   * @param fuel a step is a call, a field read, a {@code new}, a loop's round, or one element or
   *     character that is made
   */
  public record Plan(Member main, List<ClassSymbol> first, long fuel) {}

  final Typing typing;
  final Control control;
  final Monitor monitor;
  final Heap heap;
  final Builtins builtins;
  private final Map<Routine, Optional<Declaration>> routines = new HashMap<>();

  @SuppressWarnings("NullAway") // The parts only keep the reference.
  private Interpreter(Typing typing, Control control, Consumer<String> out, Monitor monitor) {
    this.typing = typing;
    this.control = control;
    this.monitor = monitor;
    this.heap = new Heap(this);
    this.builtins = new Builtins(this, out);
  }

  /** Empty if {@code main} returns. The caller's thread needs a deep stack. */
  public static Optional<Stop> run(Typing typing, Plan plan, Consumer<String> out) {
    return run(typing, plan, out, Monitor.NONE);
  }

  static Optional<Stop> run(Typing typing, Plan plan, Consumer<String> out, Monitor monitor) {
    Runnable poll = plan.main().unit().program().engine()::checkCancelled;
    Control control = new Control(typing, plan.fuel(), poll);
    try {
      new Interpreter(typing, control, out, monitor).start(plan);
      return Optional.empty();
    } catch (Control.Stopped stopped) {
      return Optional.of(stopped.stop);
    } catch (StackOverflowError overflow) {
      return Optional.of(control.tooDeep(Site.nameOf(plan.main())).stop);
    }
  }

  private void start(Plan plan) {
    plan.first().forEach(object -> heap.global(Site.nameOf(object), object));
    Member main = plan.main();
    ClassSymbol owner = main.owner();
    Site site = Site.nameOf(main);
    Value entry =
        owner.isObject()
            ? heap.global(Site.nameOf(owner), owner)
            : heap.instantiate(site, owner, Frame.of(null, Value.Constant.NULL), List.of());
    List<Value> arguments =
        Collections.nCopies(main.shape().arity(), new Value.Array(new Value[0]));
    heap.call(site, entry, new Selector.Virtual(main), arguments);
  }

  Value invoke(Site site, Routine routine, Frame frame, List<Value> arguments) {
    Code code = typing.bodies().code(routine);
    bindAll(code.parameters(), arguments, frame);
    control.enter(site, code.site(), () -> Phrases.entering(routine, code.name()));
    Value result = eval(code.body(), frame);
    control.leave();
    Declaration declaration =
        routines.computeIfAbsent(routine, key -> Optional.ofNullable(typing.of(key))).orElse(null);
    if (declaration == null) {
      return result;
    }
    result = declaration.type() == StaticType.Basic.UNIT ? Value.Constant.UNIT : result;
    monitor.reached(declaration, result);
    return result;
  }

  void bindAll(List<Variable> variables, List<Value> values, Frame frame) {
    for (int i = 0; i < variables.size(); i++) {
      frame.locals().put(variables.get(i), new Cell(watched(variables.get(i), values.get(i))));
    }
  }

  private Value watched(Variable variable, Value value) {
    Declaration declaration = monitor.equals(Monitor.NONE) ? null : typing.of(variable);
    if (declaration != null) {
      monitor.reached(declaration, value);
    }
    return value;
  }

  List<Value> evalAll(List<Expr> expressions, Frame frame) {
    List<Value> values = new ArrayList<>(expressions.size());
    for (Expr expr : expressions) {
      values.add(eval(expr, frame));
    }
    return values;
  }

  Value eval(Expr expr, Frame frame) {
    if (expr instanceof Expr.Call call) { // E-SELECT, E-CALL
      Value receiver = eval(call.receiver(), frame);
      if (receiver == Value.Constant.NULL && isConcatenation(call)) {
        receiver = new Value.Text("null");
      }
      return heap.call(call.site(), receiver, selectorOf(call), evalAll(call.arguments(), frame));
    }
    if (expr instanceof Expr.Local local) { // E-VAR
      return Objects.requireNonNull(frame.at(local.level()).cell(local.variable()).value);
    }
    if (expr instanceof Expr.This self) { // E-THIS
      return frame.at(self.cls()).self();
    }
    if (expr instanceof Expr.Literal literal) {
      return Builtins.valueOf(literal);
    }
    if (expr instanceof Expr.Block block) { // E-SEQ
      Value last = Value.Constant.UNIT;
      for (Expr statement : block.statements()) {
        last = eval(statement, frame);
      }
      return last;
    }
    if (expr instanceof Expr.Branch branch) {
      Value value =
          eval(holds(branch.condition(), frame) ? branch.then() : branch.otherwise(), frame);
      return branch.otherwise().equals(Expr.UNIT) ? Value.Constant.UNIT : value;
    }
    Expr wrapped = Parts.resultOf(expr);
    return wrapped != null ? eval(wrapped, frame) : operation(expr, frame);
  }

  /** As in Scala, a comparison with the literal {@code null} does not call {@code equals}. */
  private static Selector selectorOf(Expr.Call call) {
    if (!Typing.comparesReferences(call)) {
      return call.selector();
    }
    return Selector.Named.of(Set.of("eq", "==").contains(call.selector().name()) ? "eq" : "ne");
  }

  private boolean isConcatenation(Expr.Call call) {
    return call.selector().name().equals("+") && typing.typeOf(call) == StaticType.Basic.STRING;
  }

  private Value operation(Expr expr, Frame frame) {
    if (expr instanceof Expr.Global global) {
      return heap.global(global.site(), global.object());
    }
    if (expr instanceof Expr.New creation) { // E-NEW
      ClassSymbol cls = creation.constructor().owner();
      Frame outer = outer(creation.site(), cls, creation.outer(), frame);
      return heap.instantiate(creation.site(), cls, outer, evalAll(creation.arguments(), frame));
    }
    if (expr instanceof Expr.Lambda lambda) {
      return new Value.Function(lambda.routine(), frame.copy());
    }
    if (expr instanceof Expr.LibraryCall call) {
      return builtins.call(call, evalAll(call.arguments(), frame));
    }
    if (expr instanceof Expr.Invoke invoke) {
      return local(invoke, frame);
    }
    perform(expr, frame);
    return Value.Constant.UNIT;
  }

  private void perform(Expr expr, Frame frame) {
    if (expr instanceof Expr.Let let) {
      bindAll(List.of(let.variable()), List.of(eval(let.value(), frame)), frame);
    } else if (expr instanceof Expr.SetLocal set) {
      Variable variable = set.local().variable();
      Value value = watched(variable, eval(set.value(), frame));
      frame.at(set.local().level()).cell(variable).value = value;
    } else if (expr instanceof Expr.Assign assign) { // E-ASSIGN
      Value receiver = eval(assign.receiver(), frame);
      Selector field = new Selector.Virtual(assign.field());
      heap.assign(assign.site(), receiver, field, eval(assign.value(), frame));
    } else if (expr instanceof Expr.Loop loop) {
      while (holds(loop.condition(), frame)) {
        control.spend(siteOf(loop.condition()), 1);
        eval(loop.body(), frame);
      }
    } else {
      throw new IllegalStateException("no well-typed program has " + expr);
    }
  }

  private boolean holds(Expr condition, Frame frame) {
    if (eval(condition, frame) instanceof Value.Bool truth) {
      return truth.value();
    }
    throw control.nullDereference(siteOf(condition), "it is no condition");
  }

  private Site siteOf(Expr expr) {
    return Parts.siteOf(expr, control.latest());
  }

  private Value local(Expr.Invoke invoke, Frame frame) {
    Routine routine = invoke.routine();
    List<Value> arguments = evalAll(invoke.arguments(), frame);
    Frame around = frame.at(((Outer.Lexical) invoke.outer()).level());
    control.spend(invoke.site(), 1);
    return routine.kind() == Routine.Kind.LOCAL_LAZY
        ? heap.force(invoke.site(), around.cell(routine.storage()), routine, around.copy())
        : invoke(invoke.site(), routine, around.copy(), arguments);
  }

  /** The code around a new instance of the class. */
  Frame outer(Site site, ClassSymbol cls, Outer outer, Frame frame) {
    if (outer instanceof Outer.Instance instance) {
      Value object = eval(instance.object(), frame);
      if (object == Value.Constant.NULL) {
        throw control.nullDereference(site, "it cannot hold a " + Phrases.quoted(cls));
      }
      return Frame.of(cls.outer(), object);
    }
    return outer instanceof Outer.Lexical lexical
        ? frame.at(lexical.level()).copy()
        : Frame.of(null, Value.Constant.NULL);
  }
}
