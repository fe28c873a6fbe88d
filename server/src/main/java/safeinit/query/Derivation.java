package safeinit.query;

import java.util.Optional;
import java.util.function.Function;

/** A cached function of a {@link Subject}. */
public final class Derivation<K extends Subject, V> {
  private final Engine engine;
  private final Function<K, V> computation;
  private final Function<K, V> seed;

  /** The seed is what a query that needs itself is told at first. */
  public Derivation(Engine engine, Function<K, V> computation, Function<K, V> seed) {
    this.engine = engine;
    this.computation = computation;
    this.seed = seed;
  }

  /** For a function that cannot need itself. */
  public Derivation(Engine engine, Function<K, V> computation) {
    this(
        engine,
        computation,
        subject -> {
          throw new IllegalStateException("a query about " + subject + " needs itself");
        });
  }

  @SuppressWarnings("unchecked") // The entry for this derivation was made below.
  public V of(K subject) {
    Object entry = subject.find(this);
    if (entry == null) {
      entry =
          subject.add(
              this,
              new Query<>(engine, () -> computation.apply(subject), () -> seed.apply(subject)));
    }
    if (!(entry instanceof Query<?> query)) {
      return (V) entry;
    }
    Object result = query.get();
    if (query.isFinished()) {
      subject.keepOnly(this, result);
    }
    return (V) result;
  }

  /** The last result, which may be out of date. This is no fact that a query may rely on. */
  @SuppressWarnings("unchecked") // As above.
  public Optional<V> lastOf(K subject) {
    Object entry = subject.find(this);
    return entry instanceof Query<?> query
        ? (Optional<V>) query.last()
        : Optional.ofNullable((V) entry);
  }
}
