package safeinit.evaluation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * An abstract value: the set of things that an expression may be. The empty set is the bottom of
 * the lattice. Elements stay in the order they came, so that results do not depend on hashing.
 */
@SuppressWarnings(
    "ReferenceEquality") // An unchanged value is the same object, which spares comparing it.
public final class Values<A> implements Iterable<A> {
  private static final int MOST_SCANNED = 8;
  private static final Values<Object> NONE = new Values<>(List.of());

  private final List<A> atoms;
  private final int hash;
  private final int height;
  private @Nullable Set<A> index;

  private Values(List<A> atoms) {
    this.atoms = atoms;
    int sum = 0;
    int highest = 0;
    for (A atom : atoms) {
      sum += scramble(Objects.hashCode(atom));
      highest = Math.max(highest, atom instanceof Atom nested ? nested.height() : 0);
    }
    this.hash = sum;
    this.height = highest;
  }

  /** Sums of plain record hashes collide whenever parts are swapped between elements. */
  private static int scramble(int hash) {
    int mixed = hash * 0x9E3779B9;
    return mixed ^ (mixed >>> 15);
  }

  @SuppressWarnings("unchecked") // It is empty.
  public static <A> Values<A> none() {
    return (Values<A>) NONE;
  }

  public static <A> Values<A> of(A atom) {
    return new Values<>(List.of(atom));
  }

  public static <A> Values<A> joinAll(List<Values<A>> all) {
    Values<A> joined = none();
    for (Values<A> values : all) {
      joined = joined.join(values);
    }
    return joined;
  }

  /** This very object if the other adds nothing. */
  public Values<A> join(Values<A> other) {
    if (atoms.isEmpty() && !other.isEmpty()) {
      return other;
    }
    List<A> joined = null;
    for (int i = 0; other != this && i < other.size(); i++) {
      A atom = other.atoms.get(i);
      if (!contains(atom)) {
        joined = joined == null ? new ArrayList<>(atoms) : joined;
        joined.add(atom);
      }
    }
    return joined == null ? this : new Values<>(joined);
  }

  public Values<A> flatMap(Function<A, Values<A>> function) {
    if (atoms.size() == 1) {
      return function.apply(atoms.get(0));
    }
    Set<A> all = new LinkedHashSet<>();
    for (A atom : atoms) {
      all.addAll(function.apply(atom).atoms);
    }
    return new Values<>(List.copyOf(all));
  }

  /** This very object if the function changes nothing. */
  public Values<A> map(UnaryOperator<A> function) {
    List<A> mapped = null;
    for (int i = 0; i < atoms.size(); i++) {
      A atom = function.apply(atoms.get(i));
      if (atom != atoms.get(i)) {
        mapped = mapped == null ? new ArrayList<>(atoms) : mapped;
        mapped.set(i, atom);
      }
    }
    if (mapped == null) {
      return this;
    }
    return new Values<>(mapped.size() == 1 ? mapped : List.copyOf(new LinkedHashSet<>(mapped)));
  }

  public Values<A> filter(Predicate<A> keep) {
    if (all(keep)) {
      return this;
    }
    List<A> kept = new ArrayList<>(atoms);
    kept.removeIf(keep.negate());
    return new Values<>(kept);
  }

  public boolean all(Predicate<A> test) {
    for (int i = 0; i < atoms.size(); i++) {
      if (!test.test(atoms.get(i))) {
        return false;
      }
    }
    return true;
  }

  public boolean contains(A atom) {
    if (atoms.size() <= MOST_SCANNED) {
      return atoms.contains(atom);
    }
    if (index == null) {
      index = new HashSet<>(atoms);
    }
    return index.contains(atom);
  }

  public int height() {
    return height;
  }

  public boolean isEmpty() {
    return atoms.isEmpty();
  }

  public int size() {
    return atoms.size();
  }

  @Override
  public Iterator<A> iterator() {
    return Collections.unmodifiableList(atoms).iterator();
  }

  @Override
  @SuppressWarnings("unchecked") // Only equality is asked of the elements.
  public boolean equals(Object other) {
    return other == this
        || (other instanceof Values<?> that
            && hash == that.hash
            && size() == that.size()
            && ((Values<A>) that).all(this::contains));
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public String toString() {
    return atoms.toString();
  }
}
