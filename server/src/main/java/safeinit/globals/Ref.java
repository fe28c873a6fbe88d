package safeinit.globals;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import safeinit.core.Constant;
import safeinit.core.Routine;
import safeinit.evaluation.Atom;
import safeinit.evaluation.Enclosure;
import safeinit.evaluation.Values;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Member;

/**
 * What a value may refer to. An immutable part is known from the reference itself, as a tree, down
 * to the height that it was cut at; below that it is the heap's summary for the address.
 */
public sealed interface Ref extends Atom {
  Values<Ref> PLAIN = Values.of(new Plain());

  /** More trees than this in one value are not worth telling apart. */
  int MOST_TREES = 4;

  /** A primitive, or whatever a library gives. */
  record Plain() implements Ref {}

  record Known(Constant constant) implements Ref, Atom.Known {}

  record Global(ClassSymbol cls) implements Ref, Atom.Instance {}

  record Instance(Address address, Map<Member, Values<Ref>> fields, @Nullable Enclosure<Ref> outer)
      implements Ref, Atom.Instance {
    @Override
    public ClassSymbol cls() {
      return (ClassSymbol) address.what();
    }

    @Override
    public int height() {
      return Math.max(
          fields.isEmpty() ? 0 : Atom.above(fields.values()),
          outer == null ? 0 : outer.height() + 1);
    }
  }

  record Closure(Address address, @Nullable Enclosure<Ref> enclosure) implements Ref, Atom.Closure {
    @Override
    public Routine routine() {
      return (Routine) address.what();
    }

    @Override
    public int height() {
      return enclosure == null ? 0 : enclosure.height() + 1;
    }
  }

  /** An array, or a library's collection. */
  record Container(Address address, int size, @Nullable List<Values<Ref>> slots)
      implements Ref, Atom.Container {
    @Override
    public String type() {
      return (String) address.what();
    }

    @Override
    public int height() {
      return slots == null ? 0 : Atom.above(slots);
    }
  }

  record UnnamedValue(ClassSymbol enumeration) implements Ref, Atom.UnnamedValue {}

  /** A local {@code var}. */
  record Box(Address address) implements Ref {}

  /** Whether it is no object that the analysis tracks. */
  static boolean isData(Ref ref) {
    return ref instanceof Plain || ref instanceof Known;
  }

  /** For another object's eyes, which may see the cell before it is assigned or after a change. */
  static Values<Ref> withoutConstants(Values<Ref> values) {
    return values.map(
        ref ->
            ref instanceof UnnamedValue
                    || (ref instanceof Known known && !known.constant().equals(Constant.NULL))
                ? new Plain()
                : ref);
  }

  /** The paper's {@code widen}. At height 1 only the addresses are left. */
  static Values<Ref> widen(Values<Ref> values, int height) {
    return values.height() < Math.max(1, height)
        ? values
        : values.map(ref -> ref.height() < height ? ref : ref.cut(height));
  }

  /** The added values, as they are to be joined to the known ones. */
  static Values<Ref> fitting(Values<Ref> known, Values<Ref> added) {
    return added.height() > 0 && known.join(added).size() > MOST_TREES ? widen(added, 1) : added;
  }

  private Ref cut(int height) {
    UnaryOperator<Values<Ref>> below = values -> widen(values, height - 1);
    if (this instanceof Instance instance
        && (!instance.fields().isEmpty() || instance.outer() != null)) {
      if (height <= 1) {
        return new Instance(instance.address(), Map.of(), null);
      }
      Map<Member, Values<Ref>> fields = new HashMap<>(instance.fields());
      fields.replaceAll((field, values) -> below.apply(values));
      return new Instance(
          instance.address(),
          fields,
          instance.outer() == null ? null : instance.outer().map(below));
    }
    if (this instanceof Closure closure && closure.enclosure() != null) {
      return new Closure(closure.address(), height <= 1 ? null : closure.enclosure().map(below));
    }
    if (this instanceof Container container && container.slots() != null) {
      return new Container(
          container.address(),
          container.size(),
          height <= 1 ? null : container.slots().stream().map(below).toList());
    }
    return this;
  }
}
