package safeinit.instances;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The values of functions that may need each other, each computed on demand and then kept.
 *
 * <p>An entry that is needed while it is being computed gives its value so far. When that value
 * changes, only the entries that have read it are computed again, the innermost first. Cycles are
 * found as in Tarjan's algorithm, and the entry that began a cycle returns once all of it is
 * stable.
 *
 * <p>Unlike queries, entries outlive no check. So what one check does never depends on what another
 * has left behind.
 */
final class FixedPoints {
  private static final int STABLE = Integer.MAX_VALUE;

  /** The entries whose values may still change, in the order that they were begun. */
  private final List<Entry<?>> open = new ArrayList<>();

  /**
   * The positions in {@link #open} of the entries that have read a value which has changed since.
   */
  private final BitSet stale = new BitSet();

  private @Nullable Entry<?> running;

  /** The first position in {@link #open} that the present computation has read. */
  private int oldestRead = STABLE;

  /** Makes an entry's next value. It must stop changing the value after some number of changes. */
  interface Equation<V> {
    V next(V current, int changes);
  }

  /** One value, with the equation that defines it. */
  final class Entry<V> {
    private final Equation<V> equation;
    private final V bottom;
    private V value;
    private boolean begun;
    private int changes;
    private int position = STABLE;
    private @Nullable List<Entry<?>> readers;

    private Entry(V bottom, Equation<V> equation) {
      this.bottom = bottom;
      this.value = bottom;
      this.equation = equation;
    }

    V get() {
      if (!begun) {
        begun = true;
        solve(this);
      }
      if (position != STABLE) {
        oldestRead = Math.min(oldestRead, position);
        readers = readers == null ? new ArrayList<>(2) : readers;
        readers.add(Objects.requireNonNull(running));
      }
      return value;
    }

    private void reset() {
      value = bottom;
      begun = false;
      changes = 0;
      position = STABLE;
      readers = null;
    }

    private void compute() {
      Entry<?> caller = running;
      running = this;
      V next = equation.next(value, changes);
      running = caller;
      if (!next.equals(value)) {
        changes++;
        if (readers != null) {
          readers.forEach(reader -> stale.set(reader.position));
          readers = null;
        }
      }
      value = next;
    }
  }

  <V> Entry<V> define(V bottom, Equation<V> equation) {
    return new Entry<>(bottom, equation);
  }

  /**
   * After an exception has ended all computations: forgets the entries that were not yet stable.
   */
  void discardUnfinished() {
    open.forEach(Entry::reset);
    open.clear();
    stale.clear();
    running = null;
    oldestRead = STABLE;
  }

  private void solve(Entry<?> entry) {
    int position = open.size();
    int readByCaller = oldestRead;
    entry.position = position;
    open.add(entry);
    oldestRead = STABLE;
    entry.compute();
    // If an older entry is read, this one is in that entry's cycle, and is finished along with it.
    while (oldestRead >= position && stale.length() > position) {
      int innermost = stale.length() - 1;
      stale.clear(innermost);
      open.get(innermost).compute();
    }
    if (oldestRead >= position) {
      while (open.size() > position) {
        Entry<?> stable = open.remove(open.size() - 1);
        stable.position = STABLE;
        stable.readers = null;
      }
      oldestRead = STABLE;
    }
    oldestRead = Math.min(oldestRead, readByCaller);
  }
}
