package safeinit.evaluation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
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
  private static final Values<Object> NONE = new Values<>(new Object[0], 0, 0);

  private final Object[] atoms;
  private final int hash;
  private final int height;
  private volatile @Nullable Set<Object> index;

  private Values(Object[] atoms, int hash, int height) {
    this.atoms = atoms;
    this.hash = hash;
    this.height = height;
  }

  /** Sums of plain record hashes collide whenever parts are swapped between elements. */
  private static int hashOf(Object atom) {
    int mixed = atom.hashCode() * 0x9E3779B9;
    return mixed ^ (mixed >>> 15);
  }

  private static int heightOf(Object atom) {
    return atom instanceof Atom nested ? nested.height() : 0;
  }

  @SuppressWarnings("unchecked") // It is empty.
  public static <A> Values<A> none() {
    return (Values<A>) NONE;
  }

  public static <A> Values<A> of(A atom) {
    return new Values<>(new Object[] {atom}, hashOf(atom), heightOf(atom));
  }

  public static <A> Values<A> joinAll(List<Values<A>> all) {
    if (all.size() == 1) {
      return all.get(0);
    }
    Union<A> union = new Union<>();
    for (int i = 0; i < all.size(); i++) {
      union.addAll(all.get(i));
    }
    return union.toValues();
  }

  /** This very object if the other adds nothing. */
  public Values<A> join(Values<A> other) {
    if (other == this || other.isEmpty()) {
      return this;
    }
    Union<A> union = new Union<>();
    union.addAll(this);
    union.addAll(other);
    return union.toValues();
  }

  public Values<A> flatMap(Function<A, Values<A>> function) {
    if (atoms.length <= 1) {
      return isEmpty() ? this : function.apply(get(0));
    }
    Union<A> union = new Union<>();
    for (int i = 0; i < atoms.length; i++) {
      union.addAll(function.apply(get(i)));
    }
    return union.toValues();
  }

  /** This very object if the function changes nothing. */
  public Values<A> map(UnaryOperator<A> function) {
    Union<A> mapped = null;
    for (int i = 0; i < atoms.length; i++) {
      A atom = function.apply(get(i));
      if (mapped == null && atom != atoms[i]) {
        mapped = startingWith(i);
      }
      if (mapped != null) {
        mapped.add(atom);
      }
    }
    return mapped == null ? this : mapped.toValues();
  }

  /** This very object if every element is kept. */
  public Values<A> filter(Predicate<A> keep) {
    Union<A> kept = null;
    for (int i = 0; i < atoms.length; i++) {
      if (!keep.test(get(i))) {
        kept = kept == null ? startingWith(i) : kept;
      } else if (kept != null) {
        kept.addNew(get(i));
      }
    }
    return kept == null ? this : kept.toValues();
  }

  private Union<A> startingWith(int count) {
    Union<A> union = new Union<>();
    for (int i = 0; i < count; i++) {
      union.addNew(get(i));
    }
    return union;
  }

  public boolean all(Predicate<A> test) {
    for (int i = 0; i < atoms.length; i++) {
      if (!test.test(get(i))) {
        return false;
      }
    }
    return true;
  }

  public boolean contains(A atom) {
    if (atoms.length > MOST_SCANNED) {
      Set<Object> known = index;
      if (known == null) {
        known = new HashSet<>(Arrays.asList(atoms));
        index = known;
      }
      return known.contains(atom);
    }
    for (Object own : atoms) {
      if (own == atom || own.equals(atom)) {
        return true;
      }
    }
    return false;
  }

  /** The element that came at this position. */
  @SuppressWarnings("unchecked") // Only an A is ever put in.
  public A get(int position) {
    return (A) atoms[position];
  }

  public int height() {
    return height;
  }

  public boolean isEmpty() {
    return atoms.length == 0;
  }

  public int size() {
    return atoms.length;
  }

  @Override
  public Iterator<A> iterator() {
    return new Iterator<>() {
      private int next;

      @Override
      public boolean hasNext() {
        return next < atoms.length;
      }

      @Override
      public A next() {
        if (!hasNext()) {
          throw new NoSuchElementException();
        }
        return get(next++);
      }
    };
  }

  @Override
  @SuppressWarnings("unchecked") // Only equality is asked of the elements.
  public boolean equals(Object other) {
    return other == this
        || (other instanceof Values<?> that
            && hash == that.hash
            && size() == that.size()
            && (Arrays.equals(atoms, that.atoms) || ((Values<A>) that).all(this::contains)));
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public String toString() {
    return Arrays.toString(atoms);
  }

  /** Collects a value. Most unions add nothing to their first part, which is then not copied. */
  private static final class Union<A> {
    private Values<A> first = none();
    private @Nullable List<Object> added;
    private @Nullable Set<Object> addedIndex;

    void addAll(Values<A> values) {
      if (first.isEmpty() && added == null) {
        first = values;
      } else if (values != first) {
        for (int i = 0; i < values.size(); i++) {
          add(values.get(i));
        }
      }
    }

    void add(A atom) {
      if (!first.contains(atom) && !wasAdded(atom)) {
        addNew(atom);
      }
    }

    /** For an element that is known not to be there yet. */
    void addNew(A atom) {
      if (added == null) {
        added = new ArrayList<>(2);
      }
      added.add(atom);
      if (addedIndex != null) {
        addedIndex.add(atom);
      }
    }

    private boolean wasAdded(A atom) {
      if (added == null) {
        return false;
      }
      if (addedIndex == null && added.size() > MOST_SCANNED) {
        addedIndex = new HashSet<>(added);
      }
      return addedIndex != null ? addedIndex.contains(atom) : added.contains(atom);
    }

    Values<A> toValues() {
      if (added == null) {
        return first;
      }
      Object[] atoms = Arrays.copyOf(first.atoms, first.size() + added.size());
      int hash = first.hash;
      int height = first.height;
      for (int i = 0; i < added.size(); i++) {
        Object atom = added.get(i);
        atoms[first.size() + i] = atom;
        hash += hashOf(atom);
        height = Math.max(height, heightOf(atom));
      }
      return new Values<>(atoms, hash, height);
    }
  }
}
