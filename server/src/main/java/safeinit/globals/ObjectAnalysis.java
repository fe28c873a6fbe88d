package safeinit.globals;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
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
import safeinit.evaluation.Trail;
import safeinit.evaluation.Values;
import safeinit.finding.Phrases;
import safeinit.library.Behaviour;
import safeinit.library.Library;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Member;

/** The object checker's rules for calls, applied to the initialization of one global object. */
final class ObjectAnalysis implements Domain<Ref> {
  private final ClassSymbol object;
  private final Bodies bodies;
  private final Precision precision;
  private final boolean strict;
  private final Extent extent;
  private final Merging merging;
  private final Solver solver;
  private final Heap heap;
  private final Position position;
  private final Progress progress;
  private final OwnedStore store;
  private final Activations activations;
  private final OtherThreads threads;
  private final RegisteredHandlers handlers;
  private final Evaluator<Ref> evaluator;
  private final Dispatcher<Ref> dispatcher;
  private final LibraryCalls<Ref> libraryCalls;

  ObjectAnalysis(
      ClassSymbol object,
      Bodies bodies,
      AnalysisOptions options,
      Function<ClassSymbol, Exports> others,
      Observer<Ref> observer) {
    this.object = object;
    this.bodies = bodies;
    this.precision = options.precision();
    this.strict = options.strict();
    this.extent = options.extent();
    Effort effort = new Effort(options.limit());
    this.merging = new Merging(object, precision, effort);
    this.solver = new Solver(object.unit().program().engine());
    this.heap = new Heap(object, solver, effort, merging, others);
    this.position = new Position(object, precision, merging);
    this.progress = new Progress(object, bodies, position, observer, strict);
    this.store = new OwnedStore(object, bodies, precision, merging, heap, position, progress);
    this.activations = new Activations(object, solver, merging, heap, position);
    this.threads = new OtherThreads(object, position, progress);
    this.handlers = new RegisteredHandlers(object, bodies);
    this.evaluator =
        new Evaluator<>(
            this,
            bodies,
            (expr, value) -> {
              effort.spendOn(value);
              observer.saw(expr, value);
            });
    this.dispatcher = new Dispatcher<>(this, evaluator);
    this.libraryCalls = new LibraryCalls<>(this, evaluator, bodies);
  }

  /** For an analysis that need not wait for these fields, since nothing can use them early. */
  ObjectAnalysis disregarding(Set<Member> safeFields) {
    progress.disregard(safeFields);
    return this;
  }

  Outcome outcome() {
    return outcome(null);
  }

  /** If {@code main} is given, it runs once the object is initialized, as in a launched program. */
  Outcome outcome(@Nullable Member main) { // A-OBJ-INIT
    Ref self = new Ref.Global(object);
    Initializer initializer = new Initializer(object, extent, builderOf(self), solver, progress);
    new Construction<>(this, evaluator, bodies, initializer, self)
        .run(object.constructor(), Enclosure.of(Ref.PLAIN), List.of());
    if (main != null) {
      initializer.launch(() -> dispatcher.invoke(Site.nameOf(main), self, main, List.of()));
    }
    return new Outcome(
        Stream.concat(progress.faults().stream(), threads.faults().stream()).toList(),
        progress.dependencies(),
        progress.fieldUses(),
        heap.exports(),
        store.merges() && !merging.hasBegun(),
        activations.entered());
  }

  private HeapBuilder builderOf(Ref self) {
    return new HeapBuilder(self, store, evaluator, position, bodies);
  }

  @Override
  public Store<Ref> store() {
    return store;
  }

  @Override
  public Values<Ref> plain() {
    return Ref.PLAIN;
  }

  @Override
  public Values<Ref> known(Constant constant, @Nullable Guard guard) {
    // A sentinel passes null to a parent that tests for it, as in `object Root extends Node(null)`.
    return pruning() == Pruning.KNOWN_VALUES || constant.equals(Constant.NULL)
        ? Values.of(new Ref.Known(constant))
        : Ref.PLAIN;
  }

  @Override
  public Values<Ref> decided(boolean truth) {
    return Values.of(new Ref.Known(Constant.of(truth)));
  }

  @Override
  public Pruning pruning() {
    return Pruning.of(object.unit(), precision == Precision.PAPER);
  }

  /** In the default mode such code starts no object, and can give only a note on an early read. */
  @Override
  public Values<Ref> assuming(Assumption assumption, Supplier<Values<Ref>> code) {
    Trail trail = position.trail().assuming(assumption);
    Region region = position.region();
    if (threads.isOnStartedThread()) {
      return threads.log().assuming(() -> position.at(trail, region, code));
    }
    if (strict || region.isDoubtful() || assumption.kind() == Assumption.Kind.NULL_IS_UNEXPECTED) {
      return position.at(trail, region, code);
    }
    return progress.hasUnassigned()
        ? position.at(trail, region.in(new Region.Assumed()), code)
        : Ref.PLAIN;
  }

  /** A note is not worth following assumed code beyond the object's own file and parents. */
  private boolean isTooFarToAssume(Member member) {
    return position.region().aside() instanceof Region.Assumed
        && member.unit() != object.unit()
        && !object.derivesFrom(member.owner());
  }

  @Override
  public Values<Ref> global(Site site, ClassSymbol named, boolean starts) {
    if (starts && named == object) {
      progress.namesItself(site);
    } else if (starts) {
      progress.starts(named, site, true);
    }
    return Values.of(new Ref.Global(named));
  }

  @Override
  public Values<Ref> widen(Values<Ref> argument, int height) {
    return Ref.widen(argument, merging.height(height == USUAL_HEIGHT ? precision.height : height));
  }

  @Override
  public Values<Ref> instantiate(
      Site site,
      Member constructor,
      Enclosure<Ref> enclosure,
      List<Values<Ref>> arguments) { // A-NEW
    ClassSymbol cls = constructor.owner();
    if (enclosure.self().isEmpty() && !cls.isLocal()) {
      return Values.none();
    }
    if (isTooFarToAssume(constructor)) {
      return Ref.PLAIN;
    }
    Enclosure<Ref> outer = enclosure.map(value -> widen(value, precision.height));
    Address address =
        new Address(
            cls, precision == Precision.FINE ? site : null, object, position.regionAt(site));
    Ref instance =
        merging.hasBegun()
            ? new Ref.Instance(address, Map.of(), null)
            : new Ref.Instance(
                address,
                immutableParameters(constructor, arguments),
                cls.isStatic() ? null : outer);
    // The object is the call's receiver, so the `this` around it travels as a last argument.
    List<Values<Ref>> passed = new ArrayList<>(arguments);
    passed.add(outer.self());
    enter(
        new Activations.Call(
            constructor,
            new Enclosure<>(Values.of(instance), outer.locals()),
            passed,
            address.region()),
        position.trail().constructing(site, cls),
        (made, given) -> {
          int last = given.size() - 1;
          for (Ref self : made.self()) {
            new Construction<>(this, evaluator, bodies, builderOf(self), self)
                .run(
                    constructor,
                    new Enclosure<>(given.get(last), made.locals()),
                    given.subList(0, last));
          }
          return Values.none();
        });
    return Values.of(instance);
  }

  private static Map<Member, Values<Ref>> immutableParameters(
      Member constructor, List<Values<Ref>> arguments) {
    Map<Member, Values<Ref>> known = new HashMap<>();
    List<Member> fields =
        constructor.is(Member.Flag.PRIMARY)
            ? constructor.owner().declarations().parameters()
            : List.of();
    for (int i = 0; i < Math.min(fields.size(), arguments.size()); i++) {
      if (fields.get(i).kind() == Member.Kind.VAL) {
        known.put(fields.get(i), arguments.get(i));
      }
    }
    return known;
  }

  @Override
  public Values<Ref> call(Site site, Ref receiver, Selector selector, List<Values<Ref>> arguments) {
    boolean inline =
        selector instanceof Selector.Virtual virtual && virtual.member().is(Member.Flag.INLINE);
    if (receiver instanceof Ref.Global global && !inline && global.cls() != object) {
      progress.starts(global.cls(), site, false);
    }
    return dispatcher.call(site, receiver, selector, arguments);
  }

  @Override
  public Values<Ref> forEachTarget(
      Site site, Values<Ref> targets, Function<Ref, Values<Ref>> call) {
    if (!merging.isAssumedChoice(targets)) {
      return targets.flatMap(call);
    }
    assuming(
        new Assumption(Assumption.Kind.MERGED_CALLS, site, object.name()),
        () -> targets.flatMap(call));
    return Ref.PLAIN;
  }

  @Override
  public Values<Ref> run(
      Site site, Routine routine, Enclosure<Ref> enclosure, List<Values<Ref>> arguments) { // A-CALL
    Member member = routine.member();
    if (isTooFarToAssume(member)) {
      return Ref.PLAIN;
    }
    boolean own = routine.kind() == Routine.Kind.MEMBER;
    if (routine.kind() == Routine.Kind.LAMBDA
        || routine.kind() == Routine.Kind.GUARDS
        || routine.kind() == Routine.Kind.BY_NAME) {
      progress.runsLambda(routine);
    }

    Region region = position.regionAt(site);
    if (own
        && member.kind() == Member.Kind.LAZY
        && enclosure
            .self()
            .all(self -> self instanceof Ref.Global global && global.cls() != object)) {
      region = region.evaluating(member);
    }
    Enclosure<Ref> kept =
        own ? enclosure : enclosure.map(value -> widen(value, precision.height + 2));
    return enter(
        new Activations.Call(routine, kept, arguments, region),
        position.trail().entering(site, routine, bodies),
        (self, given) -> evaluator.run(routine, self, given));
  }

  @Override
  public Values<Ref> library(LibraryCall<Ref> call) {
    Behaviour behaviour = call.behaviour();
    if (behaviour == null && call.name().equals("+") && object.unit().isCalculus()) {
      // A closed program has no library but the prelude, so this is a number or a string.
      return library(LibraryCall.of(call.site(), "String", "+", call.receiver(), call.arguments()));
    }
    boolean looks = !call.is(Behaviour.Trait.FIXED) && !call.is(Behaviour.Trait.SAFE);
    if (looks
        && call.receiver() instanceof Ref.Container container
        && Library.isMutable(container.type())
        && (Library.isCollection(container.type()) || !Library.isSignal(container.type()))) {
      store.touch(
          call.site(), container.address(), null, behaviour != null && behaviour.changesReceiver());
    }
    if (behaviour != null && position.region().isCertain()) {
      runHandlers(call, behaviour);
    }
    Values<Ref> result = libraryCalls.apply(call);
    threads.noticeSignals(result);
    return result;
  }

  /**
   * A handler is not constructed here, since that has happened earlier. So its fields tell nothing.
   */
  private void runHandlers(LibraryCall<Ref> call, Behaviour behaviour) {
    if (behaviour.is(Behaviour.Trait.ENLISTS)) {
      handlers.initializerRegisters(call.site());
    }
    if (behaviour.announces().isEmpty() || !object.isGlobalObject() || !progress.hasUnassigned()) {
      return;
    }
    Region region = position.region().in(new Region.Registered());
    for (RegisteredHandlers.Handler handler : handlers.calledBy(call, behaviour.announces())) {
      ClassSymbol cls = handler.cls();
      Ref receiver =
          cls.isGlobalObject()
              ? new Ref.Global(cls)
              : new Ref.Instance(
                  new Address(cls, null, object, region), Map.of(), Enclosure.of(Ref.PLAIN));
      Trail trail =
          position
              .trail()
              .then(
                  call.site(), () -> Phrases.quoted(call.name()) + " runs the registered handlers")
              .then(handler.registeredAt(), () -> "one is registered here");
      position.at(
          trail,
          region,
          () ->
              dispatcher.call(
                  call.site(), receiver, Selector.Named.of(handler.method()), List.of(Ref.PLAIN)));
    }
  }

  @Override
  public Values<Ref> generated(Site site, Ref receiver, String method, Runnable code) {
    enter(
        new Activations.Call(
            method, Enclosure.of(Values.of(receiver)), List.of(), position.region()),
        position.trail(),
        (self, given) -> {
          code.run();
          return Values.none();
        });
    return Ref.PLAIN;
  }

  /**
   * A function of the object that unknown code gets is tried out, for a note if it reads too early.
   */
  @Override
  public void escape(Site site, Values<Ref> value, String how) {
    if (extent == Extent.UNTIL_ASSIGNED
        || !position.region().isCertain()
        || !progress.hasUnassigned()) {
      return;
    }
    for (Ref ref : value) {
      if (ref instanceof Ref.Closure closure
          && object.derivesFrom(closure.routine().member().owner())) {
        position.at(
            position.trail().then(site, () -> "a function is " + how),
            position.region().in(new Region.Escaped(site, how)),
            () -> run(site, closure.routine(), store.enclosureOf(ref), List.of()));
      }
    }
  }

  @Override
  public Values<Ref> inRegion(Site site, Supplier<Values<Ref>> body) { // A-REGION
    if (position.region().marked().contains(site)) {
      progress.reentersRegion(site);
      return body.get();
    }
    return position.at(position.trail(), position.region().inside(site), body);
  }

  @Override
  public void onOtherThread(Site site, boolean awaited, Runnable code) {
    threads.run(site, awaited, code);
  }

  @Override
  public void release(Site site, Ref signal) {
    threads.release(site, signal);
  }

  @Override
  public void await(Site site, Ref signal, boolean all) {
    threads.await(site, signal, all);
  }

  private Values<Ref> enter(Activations.Call call, Trail trail, Activations.Callee callee) {
    return activations.enter(
        call, trail, threads.isOnStartedThread() ? threads.log().entering(call, callee) : callee);
  }
}
