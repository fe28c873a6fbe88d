package safeinit.instances;

import java.util.List;
import java.util.function.IntSupplier;
import safeinit.core.Routine;
import safeinit.core.Site;
import safeinit.core.Variable;
import safeinit.evaluation.Enclosure;
import safeinit.evaluation.Store;
import safeinit.evaluation.Values;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Member;

/** Keeps what cannot change. Of a var or a collection, a {@link DryRun} knows nothing. */
record DryStore(DryRun run, IntSupplier conditions) implements Store<DryValue> {

  static final Values<DryValue> UNKNOWN = Values.of(DryValue.Unknown.VALUE);

  @Override
  public Values<DryValue> read(Site site, DryValue object, Member field) {
    return object instanceof DryValue.Instance instance && field.kind() != Member.Kind.VAR
        ? run.read(instance, field, conditions.getAsInt())
        : UNKNOWN;
  }

  @Override
  public void write(Site site, DryValue object, Member field, Values<DryValue> value) {}

  @Override
  public Enclosure<DryValue> outerOf(DryValue object, ClassSymbol cls) {
    Enclosure<DryValue> outer =
        object instanceof DryValue.Instance instance ? instance.outers.get(cls) : null;
    return outer != null ? outer : Enclosure.of(UNKNOWN);
  }

  @Override
  public Values<DryValue> closure(Routine routine, Enclosure<DryValue> enclosure) {
    return Values.of(new DryValue.Function(routine, enclosure));
  }

  @Override
  public Enclosure<DryValue> enclosureOf(DryValue closure) {
    return ((DryValue.Function) closure).enclosure();
  }

  @Override
  public Values<DryValue> declare(Variable variable, Values<DryValue> initial) {
    return UNKNOWN;
  }

  @Override
  public Values<DryValue> readVariable(Site site, Values<DryValue> binding) {
    return UNKNOWN;
  }

  @Override
  public void writeVariable(
      Site site, Variable variable, Values<DryValue> binding, Values<DryValue> value) {}

  @Override
  public Values<DryValue> container(Site site, String type, List<Values<DryValue>> slots) {
    return UNKNOWN;
  }

  @Override
  public List<Values<DryValue>> slotsOf(DryValue container) {
    return List.of();
  }

  @Override
  public void add(Site site, DryValue receiver, Values<DryValue> value) {}

  @Override
  public Values<DryValue> hiddenIn(Values<DryValue> value) {
    return UNKNOWN;
  }

  @Override
  public void thrown(Site site, Values<DryValue> exception) {}

  @Override
  public Values<DryValue> caught() {
    return UNKNOWN;
  }
}
