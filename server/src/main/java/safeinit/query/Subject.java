package safeinit.query;

import java.util.Arrays;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/** Something that queries are about. It carries them, so that they are dropped along with it. */
public abstract class Subject {
  private static final Object[] NONE = {};

  /**
   * Pairs of a derivation and its query, or the query's result once that is {@linkplain
   * Query#isFinished final}. The most used are asked first, and so are found first. The array is
   * replaced, never changed, so that reading it needs no lock.
   */
  @SuppressWarnings("VolatileArrayField") // Its elements never change.
  private volatile Object[] entries = NONE;

  /** Subjects are hashed all the time, and the JVM's own identity hash is a slow native call. */
  private final int hash = ThreadLocalRandom.current().nextInt();

  protected Subject() {}

  @Override
  public final int hashCode() {
    return hash;
  }

  final @Nullable Object find(Derivation<?, ?> derivation) {
    Object[] pairs = entries;
    for (int i = 0; i < pairs.length; i += 2) {
      if (pairs[i] == derivation) {
        return pairs[i + 1];
      }
    }
    return null;
  }

  /** Gives the entry that counts, which another thread may have added first. */
  final synchronized Object add(Derivation<?, ?> derivation, Query<?> query) {
    Object earlier = find(derivation);
    if (earlier != null) {
      return earlier;
    }
    Object[] pairs = Arrays.copyOf(entries, entries.length + 2);
    pairs[pairs.length - 2] = derivation;
    pairs[pairs.length - 1] = query;
    entries = pairs;
    return query;
  }

  final synchronized void keepOnly(Derivation<?, ?> derivation, Object result) {
    Object[] pairs = entries.clone();
    for (int i = 0; i < pairs.length; i += 2) {
      if (pairs[i] == derivation) {
        pairs[i + 1] = result;
      }
    }
    entries = pairs;
  }
}
