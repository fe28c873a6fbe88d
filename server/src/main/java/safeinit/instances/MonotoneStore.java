package safeinit.instances;

import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import safeinit.core.Constant;
import safeinit.core.Routine;
import safeinit.core.Site;
import safeinit.core.Variable;
import safeinit.evaluation.Atom;
import safeinit.evaluation.Enclosure;
import safeinit.evaluation.Fields;
import safeinit.evaluation.Guard;
import safeinit.evaluation.Pruning;
import safeinit.evaluation.Store;
import safeinit.evaluation.Values;
import safeinit.finding.Phrases;
import safeinit.library.Library;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Member;
import safeinit.symbols.Subtyping;
import safeinit.symbols.Type;

/**
 * The class checker has no heap. Only hot values may be assigned, so the initializer of a field or
 * a variable is the worst that it ever holds.
 *
 * @param pruning whether Boolean fields can guard code
 * @param certain whether the present code is in a method, and runs whenever that does
 * @param written the vars of {@code this} that the method has certainly assigned so far
 */
record MonotoneStore(
    Summaries summaries,
    Effects effects,
    Pruning pruning,
    BooleanSupplier certain,
    Set<Member> written)
    implements Store<Value> {

  /** Its type says that its value is hot, which spares its summary until its effects are wanted. */
  static boolean isPlain(Member member) {
    return Subtyping.isPrimitive(member.signature().result());
  }

  @Override
  public Values<Value> read(Site site, Value object, Member field) {
    if (object.isHot()) { // A-SEL1
      return Value.HOT;
    }
    Values<Value> value = Value.HOT;
    if (field.is(Member.Flag.PARAMETER)) { // A-SEL2 and A-SEL3
      if (object instanceof Value.Warm warm) {
        value = summaries.layoutOf(warm).parameters().getOrDefault(field, Values.none());
      } else if (object instanceof Value.This self
          && field.owner() != self.cls()
          && isGuarding(object)) {
        // What the class passes to a parent's constructor may be a constant.
        Values<Value> passed = summaries.layoutOf(self).parameters().getOrDefault(field, Value.HOT);
        value =
            !passed.isEmpty() && passed.all(one -> one instanceof Value.Known) ? passed : Value.HOT;
      }
    } else if (!isPlain(field) && isTracked(object, field)) { // A-SEL4 and A-SEL5
      value = summaries.of(Context.Run.initializer(object, field, summaries.bodies)).value();
    }
    if (object instanceof Value.This
        && (Fields.needsAssignment(field, summaries.bodies)
            || Fields.awaitsInjection(field, summaries.bodies))
        && !written.contains(field)) {
      effects.add(new Effect.Read(site, field, value));
    }
    Values<Value> guarded =
        isGuarding(object) && field.type().equals(Type.BOOLEAN)
            ? holdsDefault(object, field, false)
            : null;
    if (guarded != null) {
      return guarded;
    }
    return field.kind() == Member.Kind.VAR ? value.join(Value.HOT) : value;
  }

  /**
   * A Boolean that is {@code answer} while the field holds its default value, if that is tracked.
   */
  @Nullable Values<Value> holdsDefault(Value object, Member field, boolean answer) {
    if (!isGuarding(object) || field.is(Member.Flag.PARAMETER)) {
      return null;
    }
    return Values.<Value>of(new Value.Known(Constant.of(answer), new Guard(field, true)))
        .join(Values.of(new Value.Known(Constant.of(!answer), new Guard(field, false))));
  }

  /** The search for lazy cycles starts from a finished object, so it has no use for guards. */
  private boolean isGuarding(Value object) {
    return object instanceof Value.This
        && pruning == Pruning.KNOWN_VALUES
        && summaries.discipline != Discipline.SHALLOW;
  }

  /** The search for lazy cycles wants only the class of what a global object holds. */
  private boolean isTracked(Value object, Member field) {
    return summaries.discipline != Discipline.SHALLOW
        || (object instanceof Value.This self
            && self.cls().isGlobalObject()
            && field.owner() == self.cls()
            && field.kind() == Member.Kind.VAL);
  }

  @Override
  public void write(Site site, Value object, Member field, Values<Value> value) { // A-ASSIGN
    if (object instanceof Value.Cold cold && summaries.isStrict()) {
      effects.add(new Effect.ColdUse(site, cold, "assigns " + Phrases.quoted(field) + " of"));
    }
    // To the papers only its initializer assigns a field, but what is read back here is not null.
    if (object instanceof Value.This
        && !summaries.isStrict()
        && !field.unit().isCalculus()
        && certain.getAsBoolean()) {
      written.add(field);
    }
    if (object instanceof Value.This
        && !field.unit().isCalculus()
        && summaries.discipline != Discipline.SHALLOW) {
      effects.add(new Effect.Write(site, field));
    }
    effects.promote(site, value, "stored in " + Phrases.quoted(field));
  }

  @Override
  public Enclosure<Value> outerOf(Value object, ClassSymbol cls) {
    if (object instanceof Value.Warm warm) {
      return warm.cls() == cls
          ? warm.outer()
          : summaries.layoutOf(warm).outers().getOrDefault(cls, Enclosure.none());
    }
    return Enclosure.of(hiddenIn(Values.of(object)));
  }

  @Override
  public Values<Value> closure(Routine routine, Enclosure<Value> enclosure) {
    return Values.of(new Value.Fun(routine, Heights.cut(enclosure, Heights.USUAL)));
  }

  @Override
  public Enclosure<Value> enclosureOf(Value closure) {
    return ((Value.Fun) closure).enclosure();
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
    effects.promote(
        site,
        value,
        variable.name().isEmpty()
            ? "returned from inside a function"
            : "stored in " + Phrases.quoted(variable.name()));
  }

  @Override
  public Values<Value> container(Site site, String type, List<Values<Value>> slots) {
    if (Value.areHot(slots)) {
      return Value.HOT;
    }
    if (summaries.isStrict()) {
      return StrictRules.widen(Values.joinAll(slots));
    }
    List<Values<Value>> kept = Heights.cut(slots, Heights.USUAL);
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
  public void add(Site site, Value receiver, Values<Value> value) {
    effects.promote(site, value, "stored in a collection");
  }

  @Override
  public Values<Value> hiddenIn(Values<Value> value) {
    return value.flatMap(atom -> atom instanceof Value.Cold ? Values.of(atom) : Value.HOT);
  }

  @Override
  public void thrown(Site site, Values<Value> exception) {
    effects.promote(site, exception, "thrown");
  }

  @Override
  public Values<Value> caught() {
    return Value.HOT;
  }
}
