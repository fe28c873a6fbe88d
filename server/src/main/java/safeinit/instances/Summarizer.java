package safeinit.instances;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import safeinit.core.Bodies;
import safeinit.core.Routine;
import safeinit.core.Selector;
import safeinit.core.Site;
import safeinit.core.Variable;
import safeinit.evaluation.Atom;
import safeinit.evaluation.Construction;
import safeinit.evaluation.Dispatch;
import safeinit.evaluation.Dispatcher;
import safeinit.evaluation.Domain;
import safeinit.evaluation.Enclosure;
import safeinit.evaluation.Evaluator;
import safeinit.evaluation.Fields;
import safeinit.evaluation.LibraryCall;
import safeinit.evaluation.LibraryCalls;
import safeinit.evaluation.Values;
import safeinit.finding.Phrases;
import safeinit.library.Behaviour;
import safeinit.library.Library;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Member;
import safeinit.symbols.Subtyping;

/** The rules of the class checker, applied to one context. */
final class Summarizer implements Domain<Value> {
  /** How deep the default mode keeps arguments, outers and captured values. */
  private static final int HEIGHT = 3;

  private final Summaries summaries;
  private final Bodies bodies;
  private final Evaluator<Value> evaluator;
  private final Dispatcher<Value> dispatcher;
  private final LibraryCalls<Value> libraryCalls;
  private final List<Effect> effects = new ArrayList<>();
  private final Set<List<Object>> generating = new HashSet<>(0);

  Summarizer(Summaries summaries) {
    this.summaries = summaries;
    this.bodies = summaries.bodies;
    this.evaluator = new Evaluator<>(this, bodies);
    this.dispatcher = new Dispatcher<>(this, evaluator);
    this.libraryCalls = new LibraryCalls<>(this, evaluator, bodies);
  }

  Summary summarize(Context context) {
    if (context instanceof Context.Run run) {
      Values<Value> value = evaluator.run(run.routine(), run.enclosure(), run.arguments());
      return new Summary(value, List.copyOf(new LinkedHashSet<>(effects)));
    }
    Value object = ((Context.Construct) context).object();
    construct(object, new Milestones(object, effects, bodies));
    return new Summary(Values.of(object), List.copyOf(effects));
  }

  Layout layout(Value.Warm warm) {
    LayoutBuilder builder = new LayoutBuilder();
    construct(warm, builder);
    return builder.layout();
  }

  private void construct(Value object, Construction.Builder<Value> builder) {
    Construction<Value> construction = new Construction<>(this, evaluator, bodies, builder, object);
    if (object instanceof Value.Warm warm) {
      construction.run(warm.constructor(), warm.outer(), warm.arguments());
    } else {
      construction.run(
          ((Value.This) object).cls().constructor(), Enclosure.of(Value.HOT), List.of());
    }
  }

  @Override
  public Values<Value> plain() {
    return Value.HOT;
  }

  @Override
  public Values<Value> global(Site site, ClassSymbol object, boolean starts) {
    return Values.of(new Value.Exact(object));
  }

  @Override
  public Values<Value> closure(Routine routine, Enclosure<Value> enclosure) {
    return Values.of(new Value.Fun(routine, Heights.cut(enclosure, HEIGHT)));
  }

  @Override
  public Enclosure<Value> enclosureOf(Value closure) {
    return ((Value.Fun) closure).enclosure();
  }

  @Override
  public Enclosure<Value> outerOf(Site site, Value object, ClassSymbol cls) {
    if (object instanceof Value.Warm warm) {
      return warm.cls() == cls
          ? warm.outer()
          : summaries.layoutOf(warm).outers().getOrDefault(cls, Enclosure.none());
    }
    return Enclosure.of(object instanceof Value.Cold ? Values.of(object) : Value.HOT);
  }

  @Override
  public Values<Value> uncaptured(Enclosure<Value> enclosure) {
    return enclosure.self().contains(Heights.COLD) ? Values.of(Heights.COLD) : Value.HOT;
  }

  @Override
  public Values<Value> widen(Values<Value> argument, int height) {
    return argument == Value.HOT ? argument : Heights.cut(argument, Math.max(height, HEIGHT));
  }

  @Override
  public Values<Value> instantiate(
      Site site, Member constructor, Enclosure<Value> outer, List<Values<Value>> arguments) {
    if (Value.areHot(outer) && Value.areHot(arguments)) { // A-NEW1
      return Values.of(new Value.Exact(constructor.owner()));
    }
    Value warm = // A-NEW2
        summaries.strict
            ? new Value.Warm(
                constructor,
                Heights.cut(outer, 1),
                arguments.stream().map(StrictRules::widen).toList())
            : new Value.Warm(constructor, Heights.cut(outer, HEIGHT), arguments);
    effects.add(new Effect.Call(site, new Context.Construct(warm), evaluator.isConditional()));
    return Values.of(warm);
  }

  @Override
  public Values<Value> call(
      Site site, Value receiver, Selector selector, List<Values<Value>> arguments) {
    Member declared = selector instanceof Selector.Virtual virtual ? virtual.member() : null;
    if (receiver.isHot() && Value.areHot(arguments)) { // A-CALL1 and A-SEL1
      if (receiver instanceof Value.Exact exact
          && exact.cls().isGlobalObject()
          && declared != null
          && declared.kind() == Member.Kind.LAZY) {
        effects.add(new Effect.GlobalLazy(site, exact.cls(), declared, evaluator.isConditional()));
      }
      return Value.HOT;
    }
    if (declared != null
        && declared.is(Member.Flag.INLINE)
        && !declared.is(Member.Flag.ABSTRACT)
        && !declared.isField()) {
      return dispatcher.invoke(site, receiver, declared, arguments);
    }
    if (receiver instanceof Value.Cold cold && !StrictRules.isAlwaysSafe(selector.name())) {
      effects.add(
          new Effect.ColdUse(site, cold, "uses " + Phrases.quoted(selector.name()) + " of"));
      arguments.forEach(argument -> escape(site, argument, Phrases.quoted(selector.name())));
      return Value.HOT;
    }
    if (receiver instanceof Value.Hot && !summaries.strict) {
      Values<Value> followed = follow(site, receiver, selector, arguments);
      if (followed != null) {
        return followed;
      }
    }
    return dispatcher.call(site, receiver, selector, arguments);
  }

  /** Takes unfinished arguments into a hot receiver's method, if every possible target is known. */
  private @Nullable Values<Value> follow(
      Site site, Value receiver, Selector selector, List<Values<Value>> arguments) {
    if (selector instanceof Selector.Virtual virtual) {
      Member member = virtual.member();
      if (!member.canBeOverridden() && !member.is(Member.Flag.ABSTRACT)) {
        return dispatcher.invoke(site, receiver, member, arguments);
      }
    }
    // In a closed program all classes are known, but any lambda could be behind `apply`.
    boolean open =
        selector instanceof Selector.Named named
            && (named.name().equals("apply")
                || Library.behaviour(named.owner(), named.name()) != null);
    if (!site.member().unit().isCalculus() || open) {
      return null;
    }
    Values<Value> results = Values.none();
    for (ClassSymbol cls : summaries.inventory.concreteClasses()) {
      if (Dispatch.suits(cls, selector)
          && Dispatch.target(cls, selector, arguments.size()) != null) {
        results = results.join(dispatcher.call(site, new Value.Exact(cls), selector, arguments));
      }
    }
    return results;
  }

  @Override
  public Values<Value> run(
      Site site, Routine routine, Enclosure<Value> enclosure, List<Values<Value>> given) {
    List<Values<Value>> arguments = given;
    Member member = routine.member();
    boolean own = routine.kind() == Routine.Kind.MEMBER;
    boolean expanded =
        routine.kind() == Routine.Kind.DEFAULT_ARGUMENT || (own && member.is(Member.Flag.INLINE));
    if (summaries.strict && !expanded) {
      Values<Value> kept = Values.none();
      for (int i = 0; i < given.size(); i++) {
        if (own && Value.areHot(enclosure) && StrictRules.isParametric(member, i)) {
          kept = kept.join(given.get(i));
        } else {
          escape(
              site,
              given.get(i),
              own
                  ? Phrases.quoted(member)
                  : routine.kind() == Routine.Kind.LOCAL_METHOD
                      ? Phrases.quoted(bodies.code(routine).name())
                      : "a function");
        }
      }
      if (!Value.areHot(kept)) {
        return StrictRules.widen(kept);
      }
      arguments = Collections.nCopies(given.size(), Value.HOT);
    }
    boolean mayNeedItself = routine.kind() == Routine.Kind.LOCAL_LAZY && summaries.discipline == Discipline.SHALLOW;
    if (Value.areHot(enclosure) && Value.areHot(arguments) && !mayNeedItself) {
      return Value.HOT;
    }
    Context callee =
        new Context.Run(
            routine,
            Heights.cut(enclosure, HEIGHT + 1),
            arguments.stream().map(Summarizer::forget).toList()); // A-CALL2
    effects.add(new Effect.Call(site, callee, evaluator.isConditional()));
    boolean untracked = summaries.discipline == Discipline.SHALLOW && member.objectClass() == null;
    return untracked || (own && isPlain(member)) ? Value.HOT : summaries.of(callee).value();
  }

  /** Contexts that differ only in the class of a hot argument are not worth telling apart. */
  private static Values<Value> forget(Values<Value> argument) {
    return argument.all(value -> value instanceof Value.Hot || value instanceof Value.Exact)
        ? Value.HOT
        : Heights.cut(argument, HEIGHT + 1);
  }

  /** Its type says that its value is hot, which spares its summary until its effects are wanted. */
  private static boolean isPlain(Member member) {
    return Subtyping.isPrimitive(member.signature().result());
  }

  @Override
  public Values<Value> library(LibraryCall<Value> call) {
    if (Value.areHot(call.self()) && Value.areHot(call.arguments())) {
      return Value.HOT;
    }
    if (call.receiver() instanceof Value.Cold && call.is(Behaviour.Trait.SAFE)) {
      return Objects.requireNonNull(call.behaviour()).gives().isEmpty()
          ? Value.HOT
          : call.self().join(Values.joinAll(call.arguments()));
    }
    if (summaries.strict && !call.is(Behaviour.Trait.SAFE)) {
      return StrictRules.library(call, this);
    }
    if (call.is(Behaviour.Trait.RUNS)) {
      call.arguments().forEach(argument -> argument.forEach(value -> forced(call.site(), value)));
    }
    return libraryCalls.apply(call);
  }

  @Override
  public Values<Value> generated(Site site, Value receiver, String method, Runnable code) {
    if (!summaries.strict && generating.add(List.of(receiver, method))) {
      code.run();
      generating.remove(List.of(receiver, method));
    }
    return Value.HOT;
  }

  @Override
  public Values<Value> read(Site site, Value object, Member field) {
    if (object.isHot()) {
      return Value.HOT;
    }
    Values<Value> value;
    if (field.is(Member.Flag.PARAMETER)) { // A-SEL2 and A-SEL3
      value =
          object instanceof Value.Warm warm
              ? summaries.layoutOf(warm).parameters().getOrDefault(field, Values.none())
              : Value.HOT;
    } else { // A-SEL4 and A-SEL5
      value = isPlain(field) || summaries.discipline == Discipline.SHALLOW ? Value.HOT : summaries.of(Context.Run.of(object, field)).value();
    }
    if (object instanceof Value.This && Fields.needsAssignment(field, bodies)) {
      effects.add(new Effect.Read(site, field, value));
    }
    return field.kind() == Member.Kind.VAR ? value.join(Value.HOT) : value;
  }

  @Override
  public void write(Site site, Value object, Member field, Values<Value> value) { // A-ASSIGN
    if (object instanceof Value.Cold cold && summaries.strict) {
      effects.add(new Effect.ColdUse(site, cold, "assigns " + Phrases.quoted(field) + " of"));
    }
    promote(site, value, "stored in " + Phrases.quoted(field));
  }

  @Override
  public Values<Value> declare(Variable variable, Values<Value> initial) {
    return initial.join(Value.HOT);
  }

  @Override
  public Values<Value> readVariable(Site site, Values<Value> binding) {
    return binding;
  }

  @Override
  public void writeVariable(
      Site site, Variable variable, Values<Value> binding, Values<Value> value) {
    promote(
        site,
        value,
        variable.name().isEmpty()
            ? "returned from inside a function"
            : "stored in " + Phrases.quoted(variable.name()));
  }

  @Override
  public Values<Value> inspect(Site site, Values<Value> value) {
    return summaries.strict ? promote(site, value, "matched against patterns") : value;
  }

  @Override
  public Values<Value> returned(Site site, Values<Value> value) {
    return summaries.strict ? promote(site, value, "returned early") : value;
  }

  @Override
  public void thrown(Site site, Values<Value> exception) {
    promote(site, exception, "thrown");
  }

  @Override
  public Values<Value> caught() {
    return Value.HOT;
  }

  @Override
  public Values<Value> forced(Site site, Value value) {
    if (value instanceof Value.Cold cold) {
      effects.add(new Effect.ColdUse(site, cold, "evaluates"));
      return Value.HOT;
    }
    return Values.of(value);
  }

  @Override
  public Values<Value> inRegion(Site site, Supplier<Values<Value>> body) {
    return body.get();
  }

  @Override
  public void onOtherThread(Site site, boolean awaited, Runnable code) {
    if (!awaited) { // It may run at once, which is the worst case.
      code.run();
    }
  }

  @Override
  public Values<Value> container(Site site, String type, List<Values<Value>> slots) {
    if (Value.areHot(slots)) {
      return Value.HOT;
    }
    if (summaries.strict) {
      return StrictRules.widen(Values.joinAll(slots));
    }
    List<Values<Value>> kept = Heights.cut(slots, HEIGHT);
    if (Library.isMutable(type)) { // Hot values may be put in later.
      kept.set(Atom.Container.ELEMENTS, kept.get(Atom.Container.ELEMENTS).join(Value.HOT));
    }
    return Values.of(new Value.Held(type, kept));
  }

  @Override
  public List<Values<Value>> slotsOf(Value container) {
    return ((Value.Held) container).slots();
  }

  @Override
  public Values<Value> contentsOfOther(Value value) {
    return value instanceof Value.Cold ? Values.of(value) : Value.HOT;
  }

  @Override
  public void store(Site site, Value receiver, Values<Value> value) {
    promote(site, value, "stored in a collection");
  }

  @Override
  public void escape(Site site, Values<Value> value, String callee) {
    promote(site, value, "passed to " + callee);
  }

  private Values<Value> promote(Site site, Values<Value> value, String how) {
    if (!Value.areHot(value)) {
      effects.add(new Effect.Escape(site, value.filter(atom -> !atom.isHot()), how));
    }
    return Value.HOT;
  }
}
