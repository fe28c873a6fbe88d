package safeinit.globals;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import safeinit.core.Bodies;
import safeinit.core.Constant;
import safeinit.core.Routine;
import safeinit.core.Site;
import safeinit.core.Variable;
import safeinit.evaluation.Atom;
import safeinit.evaluation.Enclosure;
import safeinit.evaluation.EnumerationUse;
import safeinit.evaluation.Store;
import safeinit.evaluation.Values;
import safeinit.library.Library;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Member;
import safeinit.symbols.Subtyping;
import safeinit.symbols.Type;

/** Keeps values in the heap, and lets an initializer touch only the mutable state that it owns. */
final class OwnedStore implements Store<Ref> {
  private final ClassSymbol object;
  private final Bodies bodies;
  private final Precision precision;
  private final Merging merging;
  private final Heap heap;
  private final Position position;
  private final Progress progress;

  /** For each mutable cell as the paper has it, the first finer address that was written. */
  private final Map<Object, Address> written = new HashMap<>();

  private boolean merges;

  OwnedStore(
      ClassSymbol object,
      Bodies bodies,
      Precision precision,
      Merging merging,
      Heap heap,
      Position position,
      Progress progress) {
    this.object = object;
    this.bodies = bodies;
    this.precision = precision;
    this.merging = merging;
    this.heap = heap;
    this.position = position;
    this.progress = progress;
  }

  /** Whether two addresses that the paper would merge both hold something mutable. */
  boolean merges() {
    return merges;
  }

  static Address addressOf(Ref instance) {
    return instance instanceof Ref.Global global
        ? Address.of(global.cls())
        : ((Ref.Instance) instance).address();
  }

  /** A global object's own fields are written once each, so their values need no cut. */
  void fill(Ref instance, Member field, Values<Ref> value) {
    boolean once = instance instanceof Ref.Global && field.kind() == Member.Kind.VAL;
    fill(addressOf(instance), field, once ? value : kept(value));
  }

  void fillOuter(Ref instance, ClassSymbol cls, Enclosure<Ref> outer) {
    if (!cls.isStatic()) {
      heap.joinEnclosure(addressOf(instance), cls, outer);
    }
  }

  private void fill(Address address, Object part, Values<Ref> value) {
    heap.join(address, part, value);
    boolean mutable =
        part instanceof Member field
            ? field.kind() == Member.Kind.VAR
            : address.what().equals(Library.ARRAY);
    if (mutable && !merges && !value.all(Ref::isData)) {
      merges =
          !written
              .computeIfAbsent(
                  List.of(address.what(), part, address.region().marked()), unused -> address)
              .equals(address);
    }
  }

  private Values<Ref> kept(Values<Ref> value) {
    return Ref.widen(value, merging.height(precision.height + 1));
  }

  /**
   * Whether the cell may be written. What unknown code might do leaves no mark on certain objects.
   */
  boolean touch(Site site, Address address, @Nullable Member field, boolean writes) {
    if (address.owner() != object) {
      progress.touchesForeign(address, field, writes, site);
      return false;
    }
    return !position.region().isDoubtful() || address.region().isDoubtful();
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
    if (self instanceof Ref.Global global
        && global.cls() == object
        && bodies.constant(field).isEmpty()
        && !progress.reads(field, site)) {
      return valueBeforeAssignment(field);
    }
    if (self instanceof Ref.Global global && global.cls() != object) {
      progress.readsForeign(global.cls(), field, site);
    }
    Address address = addressOf(self);
    if (field.kind() == Member.Kind.VAR) { // A-SEL-INS of the mutable one
      touch(site, address, field, false);
    }
    // A primitive's value does not matter, and asking for it would tie this object to its owner's.
    boolean plain =
        (Subtyping.isPrimitive(field.signature().result()) && !field.is(Member.Flag.BY_NAME))
            || bodies.constant(field).isPresent();
    if (!plain) {
      return heap.read(address, field);
    }
    boolean mayDecideBranch =
        precision != Precision.PAPER
            && address.owner() == object
            && ((self instanceof Ref.Global && field.is(Member.Flag.PARAMETER))
                || field.signature().result().equals(Type.BOOLEAN));
    Values<Ref> value = mayDecideBranch ? heap.read(address, field) : Ref.PLAIN;
    return value.isEmpty() ? Ref.PLAIN : value;
  }

  /** False or null, if that can prune a branch. The cell is read so that its growth is noticed. */
  private Values<Ref> valueBeforeAssignment(Member field) {
    if (precision == Precision.PAPER || object.unit().isCalculus()) {
      return Ref.PLAIN;
    }
    Values<Ref> written = heap.read(Address.of(object), field);
    Type type = field.type();
    if (type.equals(Type.BOOLEAN)) {
      return written.join(Values.of(new Ref.Known(Constant.FALSE)));
    }
    return written.join(Values.of(new Ref.Known(Constant.NULL)));
  }

  @Override
  public boolean isUnderConstruction(Ref self) {
    return self instanceof Ref.Global global && global.cls() == object && progress.hasUnassigned();
  }

  @Override
  public boolean readProgramArguments(Site site, Ref self) {
    return self instanceof Ref.Global global
        && global.cls() == object
        && progress.readsProgramArguments(site);
  }

  @Override
  public void readForEnumeration(Site site, Ref self, List<Member> fields, EnumerationUse use) {
    progress.readsForEnumeration(fields, site, use);
  }

  @Override
  public Values<Ref> unnamedValueOf(Ref enumeration) {
    return Values.of(new Ref.UnnamedValue(object));
  }

  @Override
  public void write(Site site, Ref self, Member field, Values<Ref> value) { // A-MUT
    if (self instanceof Ref.Global global && global.cls() == object) {
      progress.writes(field, site);
    }
    if (self instanceof Atom.Instance && touch(site, addressOf(self), field, true)) {
      fill(self, field, value);
    }
  }

  @Override
  public Enclosure<Ref> outerOf(Ref self, ClassSymbol cls) {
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
  public Values<Ref> closure(Routine routine, Enclosure<Ref> enclosure) {
    Region region =
        merging.hasBegun() ? merging.sharedVersionOf(position.region()) : position.region();
    Address address = new Address(routine, null, object, region);
    heap.joinEnclosure(address, Cell.CONTENT, enclosure);
    return Values.of(
        new Ref.Closure(address, merging.hasBegun() ? null : enclosure.map(this::kept)));
  }

  @Override
  public Enclosure<Ref> enclosureOf(Ref ref) {
    Ref.Closure closure = (Ref.Closure) ref;
    return closure.enclosure() != null
        ? closure.enclosure()
        : heap.readEnclosure(closure.address(), Cell.CONTENT);
  }

  @Override
  public Values<Ref> declare(Variable variable, Values<Ref> initial) {
    Address address = new Address(variable, null, object, position.region());
    heap.join(address, Cell.CONTENT, kept(initial));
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
          return heap.read(box.address(), Cell.CONTENT);
        });
  }

  @Override
  public void writeVariable(Site site, Variable variable, Values<Ref> binding, Values<Ref> value) {
    for (Ref ref : binding) {
      if (ref instanceof Ref.Box box && touch(site, box.address(), null, true)) {
        heap.join(box.address(), Cell.CONTENT, kept(value));
      }
    }
  }

  /**
   * Arrays are merged as the paper says; what a library keeps is told apart by where it is made.
   */
  @Override
  public Values<Ref> container(Site site, String type, List<Values<Ref>> slots) {
    boolean mutable = Library.isMutable(type);
    if (!mutable && slots.stream().allMatch(slot -> slot.all(Ref::isData))) {
      return Ref.PLAIN;
    }
    boolean bySite = precision == Precision.FINE || !type.equals(Library.ARRAY);
    Region region = mutable ? position.regionAt(site) : position.regionOfCollectionAt(site);
    Address address = new Address(type, bySite ? site : null, object, region);
    List<Values<Ref>> kept = slots.stream().map(this::kept).toList();
    for (int i = 0; i < kept.size(); i++) {
      fill(address, i, kept.get(i));
    }
    return Values.of(
        new Ref.Container(address, kept.size(), mutable || merging.hasBegun() ? null : kept));
  }

  @Override
  public List<Values<Ref>> slotsOf(Ref ref) {
    Ref.Container container = (Ref.Container) ref;
    return container.slots() != null
        ? container.slots()
        : heap.readSlots(container.address(), container.size());
  }

  @Override
  public void add(Site site, Ref receiver, Values<Ref> value) {
    if (receiver instanceof Ref.Container container
        && touch(site, container.address(), null, true)) {
      fill(container.address(), Atom.Container.ELEMENTS, kept(value));
    }
  }

  @Override
  public Values<Ref> hiddenIn(Values<Ref> value) {
    return Ref.PLAIN;
  }

  @Override
  public void thrown(Site site, Values<Ref> exception) {
    if (position.region().isCertain()) {
      heap.join(inFlight(), Cell.CONTENT, Ref.widen(exception, 1));
    }
  }

  @Override
  public Values<Ref> caught() {
    return heap.read(inFlight(), Cell.CONTENT).join(Ref.PLAIN);
  }

  /** Any handler may get any exception that has been thrown so far. */
  private Address inFlight() {
    return new Address("thrown", null, object, Region.NONE);
  }
}
