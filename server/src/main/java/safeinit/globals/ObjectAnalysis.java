package safeinit.globals;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import safeinit.core.Bodies;
import safeinit.core.Routine;
import safeinit.core.Selector;
import safeinit.core.Site;
import safeinit.core.Variable;
import safeinit.evaluation.Atom;
import safeinit.evaluation.Construction;
import safeinit.evaluation.Dispatcher;
import safeinit.evaluation.Domain;
import safeinit.evaluation.Enclosure;
import safeinit.evaluation.Evaluator;
import safeinit.evaluation.Fields;
import safeinit.evaluation.LibraryCall;
import safeinit.evaluation.LibraryCalls;
import safeinit.evaluation.Trail;
import safeinit.evaluation.Values;
import safeinit.finding.Phrases;
import safeinit.library.Behaviour;
import safeinit.library.Library;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Member;
import safeinit.symbols.Subtyping;

/** The rules of the object checker, applied to the initialization of one global object. */
final class ObjectAnalysis implements Domain<Ref> {
  /**
   * Past this many contexts for one routine, further calls share one, whose parameters are cells.
   */
  private static final int MOST_CONTEXTS = 16;

  /** The part of a variable's or a closure's address that holds its content. */
  private static final String CONTENT = "content";

  private record Call(
      Object callee, Enclosure<Ref> enclosure, List<Values<Ref>> arguments, Region region) {}

  private record Callee(Routine routine, Region region) {}

  private final ClassSymbol object;
  private final Bodies bodies;
  private final Precision precision;
  private final Solver solver;
  private final Heap heap;
  private final Progress progress;
  private final Evaluator<Ref> evaluator;
  private final Dispatcher<Ref> dispatcher;
  private final LibraryCalls<Ref> libraryCalls;
  private final Map<Call, Solver.Unknown<Values<Ref>>> calls = new HashMap<>();
  private final Map<Callee, Integer> contexts = new HashMap<>();
  private final Map<Object, Address> written = new HashMap<>();
  private Region region = Region.NONE;
  private Trail trail;
  private boolean merges;

  ObjectAnalysis(
      ClassSymbol object,
      Bodies bodies,
      Precision precision,
      Function<ClassSymbol, Exports> others) {
    this.object = object;
    this.bodies = bodies;
    this.precision = precision;
    this.solver = new Solver(object.unit().program().engine());
    this.heap = new Heap(object, solver, others);
    this.progress = new Progress(object, bodies);
    this.evaluator = new Evaluator<>(this, bodies);
    this.dispatcher = new Dispatcher<>(this, evaluator);
    this.libraryCalls = new LibraryCalls<>(this, evaluator, bodies);
    this.trail = Trail.start(Site.nameOf(object), () -> "initializing " + Phrases.quoted(object));
  }

  Outcome outcome() { // A-OBJ-INIT
    Ref self = new Ref.Global(object);
    new Construction<>(this, evaluator, bodies, new Initializer(self), self)
        .run(object.constructor(), Enclosure.of(Ref.PLAIN), List.of());
    return new Outcome(progress.faults(), progress.dependencies(), heap.exports(), merges);
  }

  /** Fills the heap as an object is constructed. */
  private class Filler implements Construction.Builder<Ref> {
    final Ref self;

    Filler(Ref self) {
      this.self = self;
    }

    @Override
    public void setOuter(ClassSymbol cls, Enclosure<Ref> outer) {
      if (!cls.isStatic()) {
        heap.joinEnclosure(addressOf(self), cls, outer);
      }
    }

    @Override
    public void setParameter(Member field, Values<Ref> value) {
      fill(addressOf(self), field, value);
    }

    @Override
    public void initialize(Member field) {
      Routine initializer = Routine.of(field);
      Values<Ref> value =
          at(
              trail.entering(Site.nameOf(field), initializer, bodies),
              region,
              () -> evaluator.run(initializer, Enclosure.of(Values.of(self)), List.of()));
      fill(
          addressOf(self),
          field,
          Ref.widen(value, self instanceof Ref.Global ? Integer.MAX_VALUE : precision.height + 1));
    }

    @Override
    public <T> T evaluate(Supplier<T> part, boolean isStatement, T skipped) {
      return part.get();
    }

    @Override
    public void within(Site site, Member constructor, Runnable code) {
      Trail before = trail;
      trail = trail.enteringParent(site, constructor);
      code.run();
      trail = before;
    }
  }

  /** For the global object itself, each step is brought to a fixed point before the next begins. */
  private final class Initializer extends Filler {
    private ClassSymbol stage = object;

    Initializer(Ref self) {
      super(self);
    }

    @Override
    public void setParameter(Member field, Values<Ref> value) {
      super.setParameter(field, value);
      progress.assigned(field);
    }

    @Override
    public void initialize(Member field) {
      progress.beginStep(stage, field);
      solver.settle(
          () -> {
            super.initialize(field);
            return field;
          });
      progress.assigned(field);
    }

    @Override
    public <T> T evaluate(Supplier<T> part, boolean isStatement, T skipped) {
      progress.beginStep(stage, null);
      return solver.settle(part);
    }

    @Override
    public void within(Site site, Member constructor, Runnable code) {
      ClassSymbol before = stage;
      stage = constructor.owner();
      super.within(site, constructor, code);
      stage = before;
    }

    @Override
    public void afterSuperclass(ClassSymbol cls) {
      if (cls == object) {
        progress.superclassEnded();
      }
    }
  }

  private <T> T at(Trail inner, Region innerRegion, Supplier<T> code) {
    Trail outer = trail;
    Region outerRegion = region;
    trail = inner;
    region = innerRegion;
    T result = code.get();
    trail = outer;
    region = outerRegion;
    return result;
  }

  /** The region for what a call or a {@code new} at this site makes. */
  private Region regionAt(Site site) {
    return precision == Precision.SPLIT && region.implied() == null
        ? region.impliedBy(site)
        : region;
  }

  private Address allocate(Object what, @Nullable Site site) {
    return new Address(what, site, object, site == null ? region : regionAt(site));
  }

  private static Address addressOf(Ref instance) {
    return instance instanceof Ref.Global global
        ? Address.of(global.cls())
        : ((Ref.Instance) instance).address();
  }

  private Values<Ref> solve(Call call, Trail inner, Supplier<Values<Ref>> evaluation) {
    Solver.Unknown<Values<Ref>> result =
        calls.computeIfAbsent(call, unused -> new Solver.Unknown<>(Values.none()));
    return at(inner, call.region(), () -> solver.solve(result, evaluation));
  }

  /** Notes when two addresses that the paper would merge both hold something mutable. */
  private void fill(Address address, Object part, Values<Ref> value) {
    heap.join(address, part, value);
    boolean mutable =
        part instanceof Member field
            ? field.kind() == Member.Kind.VAR
            : address.what().equals("Array");
    if (mutable && !merges && !value.all(ref -> ref instanceof Ref.Plain)) {
      merges =
          !written
              .computeIfAbsent(
                  List.of(address.what(), part, address.region().marked()), unused -> address)
              .equals(address);
    }
  }

  /**
   * Whether the cell may be written. What unknown code might do leaves no mark on certain objects.
   */
  private boolean touch(Site site, Address address, @Nullable Member field, boolean writes) {
    if (address.owner() != object) {
      progress.touchesForeign(address, field, writes, site, trail, region);
      return false;
    }
    return region.mode() != Region.Mode.DOUBTFUL || address.region().mode() == Region.Mode.DOUBTFUL;
  }

  @Override
  public Values<Ref> plain() {
    return Ref.PLAIN;
  }

  @Override
  public Values<Ref> global(Site site, ClassSymbol named, boolean starts) {
    if (starts && named == object) {
      progress.namesItself(site, trail, region);
    } else if (starts) {
      progress.starts(named, site, true, trail, region);
    }
    return Values.of(new Ref.Global(named));
  }

  @Override
  public Values<Ref> closure(Routine routine, Enclosure<Ref> enclosure) {
    Address address = allocate(routine, null);
    heap.joinEnclosure(address, CONTENT, enclosure);
    return Values.of(new Ref.Closure(address, enclosure.map(value -> Ref.widen(value, 2))));
  }

  @Override
  public Enclosure<Ref> enclosureOf(Ref closure) {
    Ref.Closure known = (Ref.Closure) closure;
    return known.enclosure() != null
        ? known.enclosure()
        : heap.readEnclosure(known.address(), CONTENT);
  }

  @Override
  public Enclosure<Ref> outerOf(Site site, Ref self, ClassSymbol cls) {
    if (self instanceof Ref.Instance instance
        && instance.cls() == cls
        && instance.outer() != null) {
      return instance.outer();
    }
    return self instanceof Atom.Instance
        ? heap.readEnclosure(addressOf(self), cls)
        : Enclosure.of(Ref.PLAIN);
  }

  @Override
  public Values<Ref> widen(Values<Ref> argument, int height) {
    return Ref.widen(argument, height == USUAL_HEIGHT ? precision.height : height);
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
    Enclosure<Ref> outer = enclosure.map(value -> Ref.widen(value, precision.height));
    Map<Member, Values<Ref>> known = new HashMap<>();
    List<Member> fields =
        constructor.is(Member.Flag.PRIMARY) ? cls.declarations().parameters() : List.of();
    for (int i = 0; i < Math.min(fields.size(), arguments.size()); i++) {
      if (fields.get(i).kind() == Member.Kind.VAL) {
        known.put(fields.get(i), arguments.get(i));
      }
    }
    Address address = allocate(cls, precision == Precision.SPLIT ? site : null);
    Ref instance = new Ref.Instance(address, known, cls.isStatic() ? null : outer);
    Routine routine = Routine.of(constructor);
    enter(
        routine,
        new Call(
            routine,
            new Enclosure<>(Values.of(instance), outer.locals()),
            withOuter(arguments, outer),
            address.region()),
        trail.constructing(site, cls),
        (self, given) -> {
          Ref made = self.self().iterator().next();
          new Construction<>(this, evaluator, bodies, new Filler(made), made)
              .run(
                  constructor,
                  new Enclosure<>(given.get(given.size() - 1), self.locals()),
                  given.subList(0, given.size() - 1));
          return Values.none();
        });
    return Values.of(instance);
  }

  private static List<Values<Ref>> withOuter(List<Values<Ref>> arguments, Enclosure<Ref> outer) {
    List<Values<Ref>> all = new ArrayList<>(arguments);
    all.add(outer.self());
    return all;
  }

  @Override
  public Values<Ref> call(Site site, Ref receiver, Selector selector, List<Values<Ref>> arguments) {
    if (receiver instanceof Ref.Global global
        && !(selector instanceof Selector.Virtual virtual
            && virtual.member().is(Member.Flag.INLINE))) {
      if (global.cls() != object) {
        progress.starts(global.cls(), site, false, trail, region);
      } else if (region.mode() == Region.Mode.AWAITED) {
        progress.blocks(site, trail);
        return Ref.PLAIN;
      }
    }
    return dispatcher.call(site, receiver, selector, arguments);
  }

  @Override
  public Values<Ref> run(
      Site site, Routine routine, Enclosure<Ref> enclosure, List<Values<Ref>> arguments) { // A-CALL
    Member member = routine.member();
    Region inner = regionAt(site);
    if (routine.kind() == Routine.Kind.MEMBER
        && member.kind() == Member.Kind.LAZY
        && enclosure
            .self()
            .all(self -> self instanceof Ref.Global global && global.cls() != object)) {
      inner = inner.evaluating(member);
    }
    // A lambda's code is a static method of the class that it is written in.
    if (region.mode() == Region.Mode.AWAITED
        && routine.kind() != Routine.Kind.MEMBER
        && member.owner() == object) {
      progress.blocks(bodies.code(routine).site(), trail);
      return Ref.PLAIN;
    }
    Enclosure<Ref> kept =
        routine.kind() == Routine.Kind.MEMBER
            ? enclosure
            : enclosure.map(value -> Ref.widen(value, precision.height + 2));
    return enter(
        routine,
        new Call(routine, kept, arguments, inner),
        trail.entering(site, routine, bodies),
        (self, given) -> evaluator.run(routine, self, given));
  }

  private Values<Ref> enter(
      Routine routine,
      Call call,
      Trail inner,
      BiFunction<Enclosure<Ref>, List<Values<Ref>>, Values<Ref>> body) {
    if (calls.containsKey(call)
        || contexts.merge(new Callee(routine, call.region()), 1, Integer::sum) <= MOST_CONTEXTS) {
      return solve(call, inner, () -> body.apply(call.enclosure(), call.arguments()));
    }
    Values<Ref> self = Ref.widen(call.enclosure().self(), 1);
    Address shared = new Address(List.of(routine, self), null, object, call.region());
    int count = call.arguments().size();
    heap.joinEnclosure(shared, CONTENT, call.enclosure());
    for (int i = 0; i < count; i++) {
      heap.join(shared, i, Ref.widen(call.arguments().get(i), 1));
    }
    return solve(
        new Call(shared, Enclosure.none(), Collections.nCopies(count, Ref.PLAIN), call.region()),
        inner,
        () ->
            body.apply(
                heap.readEnclosure(shared, CONTENT),
                IntStream.range(0, count).mapToObj(i -> heap.read(shared, i)).toList()));
  }

  @Override
  public Values<Ref> library(LibraryCall<Ref> call) {
    Behaviour behaviour = call.behaviour();
    if (call.receiver() instanceof Ref.Container container
        && Library.isMutable(container.type())
        && !call.is(Behaviour.Trait.FIXED)
        && !call.is(Behaviour.Trait.SAFE)) {
      touch(
          call.site(), container.address(), null, behaviour != null && behaviour.changesReceiver());
    }
    return libraryCalls.apply(call);
  }

  @Override
  public Values<Ref> generated(Site site, Ref receiver, String method, Runnable code) {
    solve(
        new Call(method, Enclosure.of(Values.of(receiver)), List.of(), region),
        trail,
        () -> {
          code.run();
          return Values.none();
        });
    return Ref.PLAIN;
  }

  @Override
  public Values<Ref> read(Site site, Ref self, Member field) {
    if (!(self instanceof Atom.Instance)) {
      return Ref.PLAIN;
    }
    Values<Ref> known = self instanceof Ref.Instance instance ? instance.fields().get(field) : null;
    if (known != null) { // A-SEL-INS of the immutable calculus
      return known;
    }
    if (self.equals(new Ref.Global(object)) && !progress.reads(field, site, trail, region)) {
      return Ref.PLAIN;
    }
    Address address = addressOf(self);
    if (field.kind() == Member.Kind.VAR) { // A-SEL-INS of the mutable one
      touch(site, address, field, false);
    }
    if (Subtyping.isPrimitive(field.signature().result())
        || !field.is(Member.Flag.UNSET) && !Fields.needsAssignment(field, bodies)) {
      return Ref.PLAIN;
    }
    return heap.read(address, field);
  }

  @Override
  public void write(Site site, Ref self, Member field, Values<Ref> value) { // A-MUT
    if (self instanceof Atom.Instance && touch(site, addressOf(self), field, true)) {
      fill(addressOf(self), field, Ref.widen(value, precision.height + 1));
    }
  }

  @Override
  public Values<Ref> declare(Variable variable, Values<Ref> initial) {
    Address address = allocate(variable, null);
    heap.join(address, CONTENT, Ref.widen(initial, precision.height + 1));
    return Values.of(new Ref.Box(address));
  }

  @Override
  public Values<Ref> readVariable(Site site, Values<Ref> binding) {
    return binding.flatMap(
        ref -> {
          if (!(ref instanceof Ref.Box box)) {
            return Ref.PLAIN;
          }
          touch(site, box.address(), null, false);
          return heap.read(box.address(), CONTENT);
        });
  }

  @Override
  public void writeVariable(Site site, Variable variable, Values<Ref> binding, Values<Ref> value) {
    for (Ref ref : binding) {
      if (ref instanceof Ref.Box box && touch(site, box.address(), null, true)) {
        heap.join(box.address(), CONTENT, Ref.widen(value, precision.height + 1));
      }
    }
  }

  @Override
  public void thrown(Site site, Values<Ref> exception) {
    if (region.mode() == Region.Mode.CERTAIN) {
      heap.join(thrownAddress(), CONTENT, Ref.widen(exception, 1));
    }
  }

  @Override
  public Values<Ref> caught() {
    return heap.read(thrownAddress(), CONTENT).join(Ref.PLAIN);
  }

  private Address thrownAddress() {
    return new Address("thrown", region.implied(), object, Region.NONE);
  }

  @Override
  public Values<Ref> inRegion(Site site, Supplier<Values<Ref>> body) { // A-REGION
    if (region.marked().contains(site)) {
      progress.reentersRegion(site, trail);
      return body.get();
    }
    return at(trail, region.inside(site), body);
  }

  @Override
  public void onOtherThread(Site site, boolean awaited, Runnable code) {
    // A thread that is not waited for blocks at the object until it is ready, and then sees all of
    // it.
    if (awaited && region.mode() == Region.Mode.CERTAIN) {
      at(
          trail.then(site, () -> ObjectPhrases.WAITS),
          region.in(Region.Mode.AWAITED),
          () -> generated(site, new Ref.Plain(), "wait" + site.index(), code));
    }
  }

  @Override
  public Values<Ref> container(Site site, String type, List<Values<Ref>> slots) {
    boolean mutable = Library.isMutable(type);
    if (!mutable && slots.stream().allMatch(slot -> slot.all(ref -> ref instanceof Ref.Plain))) {
      return Ref.PLAIN;
    }
    Address address =
        allocate(type, type.equals("Array") && precision == Precision.PAPER ? null : site);
    List<Values<Ref>> kept =
        slots.stream().map(slot -> Ref.widen(slot, precision.height + 1)).toList();
    for (int i = 0; i < kept.size(); i++) {
      fill(address, i, kept.get(i));
    }
    return Values.of(new Ref.Container(address, kept.size(), mutable ? null : kept));
  }

  @Override
  public List<Values<Ref>> slotsOf(Ref ref) {
    Ref.Container container = (Ref.Container) ref;
    return container.slots() != null
        ? container.slots()
        : IntStream.range(0, container.size())
            .mapToObj(i -> heap.read(container.address(), i))
            .toList();
  }

  @Override
  public void store(Site site, Ref receiver, Values<Ref> value) {
    if (receiver instanceof Ref.Container container
        && touch(site, container.address(), null, true)) {
      fill(container.address(), Atom.Container.ELEMENTS, Ref.widen(value, precision.height + 1));
    }
  }

  /** A function that unknown code gets is tried out, for a note if it could read too early. */
  @Override
  public void escape(Site site, Values<Ref> value, String callee) {
    if (region.mode() != Region.Mode.CERTAIN || !progress.hasUnassigned()) {
      return;
    }
    for (Ref ref : value) {
      if (ref instanceof Ref.Closure closure
          && object.derivesFrom(closure.routine().member().owner())) {
        at(
            trail.then(site, () -> ObjectPhrases.ESCAPES + callee),
            region.in(Region.Mode.DOUBTFUL),
            () -> run(site, closure.routine(), enclosureOf(ref), List.of()));
      }
    }
  }
}
