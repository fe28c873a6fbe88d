package safeinit.query;

import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BinaryOperator;
import java.util.function.Function;

/** A cached function of plain values. Entries that go unused for an epoch are swept away. */
public final class Table<K, V> {
  private final Engine engine;
  private final Function<K, V> computation;
  private final Function<K, V> seed;
  private final BinaryOperator<V> widening;

  /** Each key's query, or the query's result once that is {@linkplain Query#isFinished final}. */
  private final Map<K, Object> entries = new ConcurrentHashMap<>(2);

  private int sweptIn;

  /** The seed is what a query that needs itself is told at first. */
  public Table(Engine engine, Function<K, V> computation, V seed) {
    this(engine, computation, seed, (earlier, later) -> later);
  }

  /** For a computation that is not monotone: {@code widening} keeps its rounds from swinging. */
  public Table(Engine engine, Function<K, V> computation, V seed, BinaryOperator<V> widening) {
    this(engine, computation, (K key) -> seed, widening);
  }

  private Table(
      Engine engine, Function<K, V> computation, Function<K, V> seed, BinaryOperator<V> widening) {
    this.widening = widening;
    this.engine = engine;
    this.computation = computation;
    this.seed = seed;
  }

  /** For a function whose seed depends on the key. */
  public static <K, V> Table<K, V> seededBy(
      Engine engine, Function<K, V> computation, Function<K, V> seed) {
    return new Table<>(engine, computation, seed, (V earlier, V later) -> later);
  }

  @SuppressWarnings("unchecked") // The entry was made below.
  public V of(K key) {
    if (sweptIn != engine.wave.epoch()) {
      sweep();
    }
    Object entry = entries.get(key);
    if (entry == null) {
      Query<V> added =
          new Query<>(engine, () -> computation.apply(key), () -> seed.apply(key), widening);
      entry = Objects.requireNonNullElse(entries.putIfAbsent(key, added), added);
    }
    if (!(entry instanceof Query<?> query)) {
      return (V) entry;
    }
    Object result = query.get();
    if (query.isFinished()) {
      entries.put(key, result);
    }
    return (V) result;
  }

  /** Dropping a query that is still wanted costs only the time to compute it again. */
  private void sweep() {
    entries.values().removeIf(entry -> entry instanceof Query<?> query && query.epoch < sweptIn);
    sweptIn = engine.wave.epoch();
  }
}
