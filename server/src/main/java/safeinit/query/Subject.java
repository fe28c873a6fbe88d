package safeinit.query;

import java.util.Arrays;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/** Something that queries are about. It carries them, so that they are dropped along with it. */
public abstract class Subject {
  private static final Object[] NONE = {};

  /** Pairs of a derivation and its query. The most used are asked first, and so are found first. */
  private Object[] entries = NONE;

  /** Subjects are hashed all the time, and the JVM's own identity hash is a slow native call. */
  private final int hash = ThreadLocalRandom.current().nextInt();

  protected Subject() {}

  @Override
  public final int hashCode() {
    return hash;
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other == this;
  }

  final @Nullable Query<?> find(Derivation<?, ?> derivation) {
    for (int i = 0; i < entries.length; i += 2) {
      if (entries[i] == derivation) {
        return (Query<?>) entries[i + 1];
      }
    }
    return null;
  }

  final void add(Derivation<?, ?> derivation, Query<?> query) {
    entries = Arrays.copyOf(entries, entries.length + 2);
    entries[entries.length - 2] = derivation;
    entries[entries.length - 1] = query;
  }
}
