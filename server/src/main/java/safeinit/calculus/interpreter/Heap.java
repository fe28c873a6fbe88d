package safeinit.calculus.interpreter;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import safeinit.calculus.typing.Parts;
import safeinit.calculus.typing.Typing;
import safeinit.core.Body;
import safeinit.core.Expr;
import safeinit.core.Outer;
import safeinit.core.Routine;
import safeinit.core.Selector;
import safeinit.core.Site;
import safeinit.evaluation.Dispatch;
import safeinit.finding.Phrases;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Member;

/** Objects: their construction, their fields, and the calls on them. */
final class Heap {
  private record Lookup(ClassSymbol cls, Selector selector) {}

  /** A parent as some class of the object lists it, with the frame for its arguments. */
  private record Listing(Body.ParentCall.Known call, Frame frame) {}

  private final Interpreter interpreter;
  private final Typing typing;
  private final Control control;
  private final Map<ClassSymbol, Value.Instance> globals = new HashMap<>();
  private final Map<Lookup, Optional<Member>> targets = new HashMap<>();

  Heap(Interpreter interpreter) {
    this.interpreter = interpreter;
    this.typing = interpreter.typing;
    this.control = interpreter.control;
  }

  /** E-OBJ1 and E-OBJ2: an object that has been started is there, finished or not. */
  Value global(Site site, ClassSymbol object) {
    Value.Instance instance = globals.get(object);
    if (instance == null) {
      instance = allocate(object);
      globals.put(object, instance);
      construct(site, instance, object, Frame.of(null, Value.Constant.NULL), List.of());
    }
    return instance;
  }

  Value instantiate(Site site, ClassSymbol cls, Frame outer, List<Value> arguments) {
    control.spend(site, 1);
    Value.Instance instance = allocate(cls);
    construct(site, instance, cls, outer, arguments);
    return instance;
  }

  private Value.Instance allocate(ClassSymbol cls) {
    Value.Instance instance = new Value.Instance(cls);
    for (ClassSymbol ancestor : cls.linearization()) {
      for (Member member : ancestor.declarations().members()) {
        if (member.is(Member.Flag.UNSET)) {
          instance.fields.put(member, Value.zeroOf(typing.of(member).type()));
        }
      }
    }
    return instance;
  }

  /** Parameters, the outers of the traits, the superclass, the traits' bodies, the own body. */
  private void construct(
      Site site, Value.Instance self, ClassSymbol cls, Frame outer, List<Value> arguments) {
    control.enter(
        site,
        Site.nameOf(cls),
        () -> (cls.isObject() ? "initializing " : "constructing ") + Phrases.quoted(cls));
    self.outers.put(cls, () -> outer);
    List<Member> parameters = cls.declarations().parameters();
    for (int i = 0; i < parameters.size(); i++) {
      write(self, parameters.get(i), arguments.get(i));
    }
    Frame around = outer.copy();
    interpreter.bindAll(
        typing.bodies().of(cls.constructor()).main().parameters(), arguments, around);
    Listing superclass = list(self, cls, around).get(cls.hierarchy().superclass());
    if (superclass != null) {
      Body.ParentCall.Known call = superclass.call();
      Frame parentOuter = outerOf(superclass);
      List<Value> passed = interpreter.evalAll(call.arguments(), superclass.frame());
      construct(call.site(), self, call.constructor().owner(), parentOuter, passed);
    }
    for (ClassSymbol mixin : cls.hierarchy().mixins()) {
      Site name = Site.nameOf(mixin);
      control.enter(name, name, () -> "mixing in " + Phrases.quoted(mixin));
      body(self, mixin);
      control.leave();
    }
    body(self, cls);
    control.leave();
  }

  /** The parents that the class and its own traits list. The traits get their outers here. */
  private Map<ClassSymbol, Listing> list(Value.Instance self, ClassSymbol cls, Frame around) {
    Map<ClassSymbol, Listing> listings = new HashMap<>();
    for (ClassSymbol heir : cls.linearization().subList(0, 1 + cls.hierarchy().mixins().size())) {
      Listing listing = listings.get(heir);
      Frame frame = around;
      if (listing != null
          && listing.call().outer() instanceof Outer.Instance instance
          && instance.object() instanceof Expr.Global) {
        // A trait looks its outer up when it needs it, so a global one is not started yet.
        self.outers.put(heir, () -> outerOf(listing));
        frame = Frame.of(heir.outer(), Value.Constant.NULL);
      } else if (listing != null) {
        Frame outer = outerOf(listing);
        self.outers.put(heir, () -> outer);
        frame = outer;
      }
      for (Body.ParentCall.Known call : Parts.parentsOf(heir, typing.bodies())) {
        listings.putIfAbsent(call.constructor().owner(), new Listing(call, frame));
      }
    }
    return listings;
  }

  private Frame outerOf(Listing listing) {
    Body.ParentCall.Known call = listing.call();
    return interpreter.outer(
        call.site(), call.constructor().owner(), call.outer(), listing.frame());
  }

  private void body(Value.Instance self, ClassSymbol cls) {
    Frame frame = Frame.of(cls, self);
    for (Expr statement : Parts.statementsOf(cls, typing.bodies())) {
      if (statement instanceof Expr.Initialize initialize) {
        Member field = initialize.field();
        Site site = Site.nameOf(field);
        write(
            self,
            field,
            interpreter.invoke(site, Routine.of(field), Frame.of(cls, self), List.of()));
      } else {
        interpreter.eval(statement, frame);
      }
    }
  }

  Value call(Site site, Value receiver, Selector selector, List<Value> arguments) {
    control.spend(site, 1);
    String name = selector.name();
    if (receiver instanceof Value.Instance self) {
      Member target = target(self.cls, selector, arguments.size());
      if (target != null) {
        return run(site, self, target, arguments);
      }
    } else if (receiver instanceof Value.Function function && name.equals("apply")) {
      return interpreter.invoke(site, function.routine, function.captured.copy(), arguments);
    }
    String field = Typing.fieldName(name);
    if (!field.equals(name)) {
      assign(site, receiver, Selector.Named.of(field), arguments.get(0));
      return Value.Constant.UNIT;
    }
    return interpreter.builtins.call(site, receiver, name, arguments);
  }

  private @Nullable Member target(ClassSymbol cls, Selector selector, int arguments) {
    return targets
        .computeIfAbsent(
            new Lookup(cls, selector),
            unused -> Optional.ofNullable(Dispatch.target(cls, selector, arguments)))
        .orElse(null);
  }

  private Value run(Site site, Value.Instance self, Member member, List<Value> arguments) {
    if (member.isField()) {
      return read(site, self, member);
    }
    ClassSymbol object = member.objectClass();
    if (object != null && object.isStatic()) {
      return global(site, object);
    }
    Frame frame = Frame.of(member.owner(), self);
    return member.isLazy()
        ? force(
            site,
            self.lazies.computeIfAbsent(member, unused -> new Cell(null)),
            Routine.of(member),
            frame)
        : interpreter.invoke(site, Routine.of(member), frame, arguments);
  }

  private Value read(Site site, Value.Instance self, Member field) {
    Value value = self.fields.get(field);
    value = value != null ? value : interpreter.monitor.unassigned(typing.of(field));
    if (value == null) {
      throw control.stop(
          Stop.Reason.UNINITIALIZED_READ,
          site,
          Phrases.quoted(field)
              + " of "
              + Phrases.quoted(field.owner())
              + " is read before it is assigned.");
    }
    return value;
  }

  Value force(Site site, Cell cell, Routine routine, Frame frame) {
    if (!cell.started) {
      cell.started = true;
      cell.value = null;
      cell.value = interpreter.invoke(site, routine, frame, List.of());
    }
    if (cell.value == null) {
      String name = Phrases.quoted(typing.bodies().code(routine).name());
      throw control.stop(Stop.Reason.LAZY_CYCLE, site, name + " is needed while it is being made.");
    }
    return cell.value;
  }

  void assign(Site site, Value receiver, Selector field, Value value) {
    if (!(receiver instanceof Value.Instance self)) {
      throw control.nullDereference(site, "its `" + field.name() + "` cannot be assigned");
    }
    write(self, Objects.requireNonNull(target(self.cls, field, 0)), value);
  }

  private void write(Value.Instance self, Member field, Value value) {
    interpreter.monitor.reached(typing.of(field), value);
    self.fields.put(field, value);
  }
}
