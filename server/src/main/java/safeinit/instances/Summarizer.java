package safeinit.instances;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import safeinit.core.Assumption;
import safeinit.core.Bodies;
import safeinit.core.Constant;
import safeinit.core.Routine;
import safeinit.core.Selector;
import safeinit.core.Site;
import safeinit.evaluation.Construction;
import safeinit.evaluation.Dispatcher;
import safeinit.evaluation.Domain;
import safeinit.evaluation.Enclosure;
import safeinit.evaluation.Evaluator;
import safeinit.evaluation.Guard;
import safeinit.evaluation.LibraryCall;
import safeinit.evaluation.LibraryCalls;
import safeinit.evaluation.Observer;
import safeinit.evaluation.Pruning;
import safeinit.evaluation.Store;
import safeinit.evaluation.Values;
import safeinit.finding.Phrases;
import safeinit.library.Behaviour;
import safeinit.library.Library;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Member;
import safeinit.symbols.Type;

/** The class checker's rules for calls, applied to one context. */
final class Summarizer implements Domain<Value> {
  private static final Set<String> EQUALITY = Set.of("==", "!=", "equals");

  /** Unlike {@link Heights#COLD} itself, this leaves the alternatives that it is joined with. */
  private static final Values<Value> MADE_OF_COLD =
      Values.of(new Value.Cold(Values.of(Heights.COLD)));

  private final Summaries summaries;
  private final Bodies bodies;
  private final Observer<Value> observer;
  private final Effects effects = new Effects();
  private final DeferredResults deferredResults;
  private final Context context;
  private final Pruning pruning;
  private final MonotoneStore store;
  private final Evaluator<Value> evaluator;
  private final Dispatcher<Value> dispatcher;
  private final KnownTargets targets;
  private final LibraryCalls<Value> libraryCalls;

  private final Set<List<Object>> generating = new HashSet<>(0);

  Summarizer(Summaries summaries, Context context, Observer<Value> observer) {
    this.context = context;
    this.pruning = Pruning.of(context.unit(), summaries.isStrict());
    this.summaries = summaries;
    this.bodies = summaries.bodies;
    this.observer = observer;
    this.deferredResults = new DeferredResults(summaries);
    this.store = new MonotoneStore(summaries, effects, pruning, this::isCertain, new HashSet<>(0));
    this.evaluator = new Evaluator<>(this, bodies, observer);
    this.dispatcher = new Dispatcher<>(this, evaluator);
    this.targets = new KnownTargets(summaries, dispatcher);
    this.libraryCalls = new LibraryCalls<>(this, evaluator, bodies);
  }

  Summary summarize() {
    if (context instanceof Context.Run run) {

      Values<Value> value = evaluator.run(run.routine(), run.enclosure(), run.arguments());
      return new Summary(Heights.narrow(value), effects.distinct());
    }
    Value object = ((Context.Construct) context).object();
    construct(object, new ConstructionEffects(object, effects, bodies, observer, null));
    return new Summary(Values.of(object), effects.inOrder());
  }

  List<Effect> constructionUntil(Set<Member> awaited) {
    Value object = ((Context.Construct) context).object();
    construct(object, new ConstructionEffects(object, effects, bodies, observer, awaited));
    return effects.inOrder();
  }

  Layout layout(Value object) {
    LayoutBuilder builder = new LayoutBuilder();
    construct(object, builder);
    return builder.layout();
  }

  private void construct(Value object, Construction.Builder<Value> builder) {
    new Construction<>(this, evaluator, bodies, builder, object)
        .run(context.routine().member(), context.enclosure(), context.arguments());
  }

  @Override
  public Store<Value> store() {
    return store;
  }

  @Override
  public Values<Value> plain() {
    return Value.HOT;
  }

  @Override
  public Values<Value> known(Constant constant, @Nullable Guard guard) {
    return pruning == Pruning.KNOWN_VALUES
        ? Values.of(new Value.Known(constant, guard))
        : Value.HOT;
  }

  @Override
  public Values<Value> decided(boolean truth) {
    return Values.of(new Value.Known(Constant.of(truth), null));
  }

  @Override
  public Pruning pruning() {
    return pruning;
  }

  @Override
  public @Nullable Values<Value> holdsDefault(Value object, Member field) {
    return store.holdsDefault(object, field, true);
  }

  @Override
  public Values<Value> guardedBy(Guard guard, Supplier<Values<Value>> code) {
    return effects.wrapping(effect -> new Effect.Guarded(guard, effect), code);
  }

  @Override
  public Values<Value> assuming(Assumption assumption, Supplier<Values<Value>> code) {
    return effects.wrapping(effect -> new Effect.Assumed(assumption, effect), code);
  }

  @Override
  public Values<Value> global(Site site, ClassSymbol object, boolean starts) {
    // A lazy val of a global object can come back to itself by that name.
    return Values.of(isShallow() ? new Value.This(object) : new Value.Exact(object));
  }

  @Override
  public Values<Value> widen(Values<Value> argument, int height) {
    return Heights.cut(argument, Math.max(height, Heights.USUAL));
  }

  @Override
  public Values<Value> instantiate(
      Site site, Member constructor, Enclosure<Value> outer, List<Values<Value>> arguments) {
    if (Value.areHot(outer) && Value.areHot(arguments)) { // A-NEW1
      return Values.of(new Value.Exact(constructor.owner()));
    }
    Value warm = // A-NEW2
        summaries.isStrict()
            ? new Value.Warm(
                constructor,
                Heights.cut(outer, 1),
                arguments.stream().map(StrictRules::widen).toList())
            : new Value.Warm(constructor, Heights.cut(outer, Heights.USUAL), arguments);
    Context construction = new Context.Construct(warm);
    if (!hasLostThis(construction)) {
      effects.add(new Effect.Call(site, construction, evaluator.conditions()));
    }
    return Values.of(warm);
  }

  @Override
  public Values<Value> call(
      Site site, Value receiver, Selector selector, List<Values<Value>> arguments) {
    Member declared = selector instanceof Selector.Virtual virtual ? virtual.member() : null;
    if (selector instanceof Selector.Named named) {
      noteBlocking(site, Library.behaviour(named.owner(), named.name()));
    }
    if (receiver.isHot()
        && Value.areHot(arguments)
        && !(isShallow() && receiver instanceof Value.Exact)) { // A-CALL1
      return deferredResults.of(receiver, declared, arguments);
    }
    if (receiver instanceof Value.DeferredResult) {
      return deferredResults
          .resolve(Values.of(receiver))
          .flatMap(made -> call(site, made, selector, arguments));
    }
    if (declared != null
        && declared.is(Member.Flag.INLINE)
        && !declared.is(Member.Flag.ABSTRACT)
        && !declared.isField()) {
      return dispatcher.invoke(site, receiver, declared, arguments);
    }
    if (receiver instanceof Value.Cold cold && !StrictRules.isAlwaysSafe(selector.name())) {
      String name = Phrases.quoted(selector.name());
      effects.add(new Effect.ColdUse(site, cold, "uses " + name + " of"));
      arguments.forEach(argument -> escape(site, argument, "passed to " + name));
      return Value.HOT;
    }
    if (site.member().unit().isCalculus() && EQUALITY.contains(selector.name())) {
      return targets.compare(site, receiver, arguments);
    }
    Values<Value> followed =
        receiver instanceof Value.Hot && !summaries.isStrict()
            ? targets.follow(site, receiver, selector, arguments)
            : null;
    return followed != null ? followed : dispatcher.call(site, receiver, selector, arguments);
  }

  @Override
  public Values<Value> run(
      Site site, Routine routine, Enclosure<Value> enclosure, List<Values<Value>> given) {
    Member member = routine.member();
    boolean own = routine.kind() == Routine.Kind.MEMBER;
    List<Values<Value>> arguments = new ArrayList<>(given.size());
    Values<Value> opaque = Values.none();
    boolean follows = summaries.discipline == Discipline.FOLLOWING && !Value.areHot(given);
    for (Values<Value> argument : given) {
      if (Value.areHot(argument) || mayEnter(routine, argument)) {
        arguments.add(
            summaries.isStrict() && Value.areHot(argument) ? Value.HOT : forget(argument, follows));
      } else if (own
          && Value.areHot(enclosure)
          && StrictRules.isParametric(member, arguments.size())) {
        opaque = opaque.join(argument);
        arguments.add(Value.HOT);
      } else {
        String name = bodies.code(routine).name();
        arguments.add(
            effects.promote(
                site,
                argument,
                "passed to " + (name.isEmpty() ? "a function" : Phrases.quoted(name))));
      }
    }
    if (Value.areHot(enclosure) && Value.areHot(arguments) && !isShallow()) {
      return StrictRules.widen(opaque);
    }
    Context callee =
        new Context.Run(routine, Heights.cut(enclosure, Heights.USUAL + 1), arguments); // A-CALL2
    if (hasLostThis(callee)) {
      return own && MonotoneStore.isPlain(member) ? Value.HOT : MADE_OF_COLD;
    }
    effects.add(new Effect.Call(site, callee, evaluator.conditions()));
    boolean untracked =
        (isShallow() && member.objectClass() == null) || (own && MonotoneStore.isPlain(member));
    return untracked && !(own && mayDecideBranch(member, enclosure, arguments))
        ? Value.HOT
        : summaries.of(callee).value();
  }

  /**
   * A subclass often switches its parent's code on or off, as with {@code def hasHeader = false}.
   */
  private boolean mayDecideBranch(
      Member method, Enclosure<Value> enclosure, List<Values<Value>> arguments) {
    return pruning == Pruning.KNOWN_VALUES
        && enclosure.self().all(self -> self instanceof Value.This own && !own.cls().isAbstract())
        && Value.areHot(arguments)
        && (isShallow()
            ? method.kind() == Member.Kind.METHOD && method.type().equals(Type.BOOLEAN)
            : !method.signature().result().equals(Type.UNIT));
  }

  /** A worker that a constructor starts, and that waits for work, usually gets none until later. */
  private void noteBlocking(Site site, @Nullable Behaviour behaviour) {
    if (behaviour != null
        && behaviour.is(Behaviour.Trait.BLOCKS)
        && context instanceof Context.Run
        && !summaries.isStrict()) {
      effects.promote(site, Values.of(Heights.COLD), "used after a wait for another thread");
      effects.close();
    }
  }

  /**
   * Whether all that is unfinished in the context has been cut to cold. The default mode reports
   * only what leads to a field of {@code this}, so it has nothing to find there.
   */
  private boolean hasLostThis(Context callee) {
    return pruning == Pruning.KNOWN_VALUES
        && !isShallow()
        && !Value.holdThis(callee.enclosure().parts())
        && !Value.holdThis(callee.arguments());
  }

  private boolean isCertain() {
    return context instanceof Context.Run && evaluator.conditions() == 0;
  }

  private boolean isShallow() {
    return summaries.discipline == Discipline.SHALLOW;
  }

  /** Whether an unfinished argument is bound to the parameter, instead of being promoted. */
  private boolean mayEnter(Routine routine, Values<Value> argument) {
    boolean own = routine.kind() == Routine.Kind.MEMBER;
    if (routine.kind() == Routine.Kind.DEFAULT_ARGUMENT
        || (own && routine.member().is(Member.Flag.INLINE))) {
      return true;
    }
    return switch (summaries.discipline) {
      case STRICT -> false;
      case NEARBY -> !Summaries.isMethod(routine);
      // There is nothing to learn from following what is cold already.
      case FOLLOWING, SHALLOW -> !own || !argument.contains(Heights.COLD);
    };
  }

  /**
   * Contexts that differ only in the class of a hot argument are not worth telling apart, unless it
   * may be handed an unfinished one that is followed.
   */
  private static Values<Value> forget(Values<Value> argument, boolean follows) {
    return !follows
            && argument.height() == 0
            && Value.areHot(argument)
            && !argument.all(value -> value instanceof Value.Known)
        ? Value.HOT
        : Heights.cut(argument, Heights.USUAL + 1);
  }

  @Override
  public Values<Value> library(LibraryCall<Value> call) {
    if (Value.areHot(call.self()) && Value.areHot(call.arguments())) {
      return Value.HOT;
    }
    if (summaries.isStrict() && !call.is(Behaviour.Trait.SAFE)) {
      return StrictRules.library(call, this);
    }
    if (call.is(Behaviour.Trait.RUNS)) {
      call.arguments().forEach(argument -> argument.forEach(value -> forced(call.site(), value)));
    }

    return libraryCalls.apply(
        call.is(Behaviour.Trait.RUNS) ? call.withArguments(deferredResults::resolve) : call);
  }

  @Override
  public Values<Value> generated(Site site, Value receiver, String method, Runnable code) {
    if (!summaries.isStrict() && generating.add(List.of(receiver, method))) {
      code.run();
      generating.remove(List.of(receiver, method));
    }
    return Value.HOT;
  }

  @Override
  public void escape(Site site, Values<Value> value, String how) {
    effects.promote(site, value, how);
  }

  @Override
  public Values<Value> handOver(Site site, Values<Value> value, String how) {
    return summaries.isStrict() ? effects.promote(site, value, how) : value;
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
    effects.wrapping(
        effect -> new Effect.OnOtherThread(site, awaited, effect),
        () -> {
          code.run();
          return Value.HOT;
        });
  }
}
