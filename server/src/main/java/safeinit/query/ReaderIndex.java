package safeinit.query;

import java.util.Arrays;
import java.util.function.Consumer;

/**
 * Who has read each fact. Nothing is ever taken out, since an outdated entry only costs a needless
 * look. Instead the index is emptied now and then, which starts an epoch and lets go of the dead.
 */
final class ReaderIndex {
  private static final int NONE = -1;
  private static final int FIRST_CAPACITY = 1024;

  // Linked lists in two arrays: a large workspace has a million entries.
  private Reader[] readers = {};
  private int[] earlier = {};
  private int size;
  private int epoch;

  /** 0 until the first is started. */
  int epoch() {
    return epoch;
  }

  void startEpoch() {
    Arrays.fill(readers, 0, size, null);
    size = 0;
    epoch++;
  }

  /** Whether it has been entered in this epoch, and if it is a reader, with all that it read. */
  boolean has(Fact fact) {
    return fact.epoch == epoch;
  }

  void enter(Reader reader, Fact[] facts) {
    if (size + facts.length > readers.length) {
      int capacity = Math.max(FIRST_CAPACITY, (size + facts.length) * 3 / 2);
      readers = Arrays.copyOf(readers, capacity);
      earlier = Arrays.copyOf(earlier, capacity);
    }
    admit(reader);
    for (Fact fact : facts) {
      admit(fact);
      readers[size] = reader;
      earlier[size] = fact.lastReader;
      fact.lastReader = size++;
      reader.costly |= fact instanceof Reader read && read.costly;
    }
  }

  boolean isRead(Fact fact) {
    return has(fact) && fact.lastReader != NONE;
  }

  void forEachReader(Fact fact, Consumer<Reader> action) {
    for (int i = has(fact) ? fact.lastReader : NONE; i != NONE; i = earlier[i]) {
      action.accept(readers[i]);
    }
  }

  private void admit(Fact fact) {
    if (!has(fact)) {
      fact.epoch = epoch;
      fact.lastReader = NONE;
    }
  }
}
