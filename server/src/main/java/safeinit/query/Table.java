package safeinit.query;

import java.util.HashMap;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;

/** A cached function of plain values. Entries that have fallen out of use are swept away. */
public final class Table<K, V> {
  private static final int LEAST_WORTH_SWEEPING = 4096;

  /** Even a few stale entries weigh much, since each can hold on to an old text of a file. */
  private static final int MOST_REVISIONS_UNSWEPT = 64;

  private final Engine engine;
  private final Function<K, V> computation;
  private final Supplier<V> seed;
  private final BinaryOperator<V> widening;
  private final Map<K, Query<V>> queries = new HashMap<>();
  private int sweptAt;
  private int lastUsedAt;
  private int sweepAbove = LEAST_WORTH_SWEEPING;

  /** The seed is what a query that needs itself is told at first. */
  public Table(Engine engine, Function<K, V> computation, V seed) {
    this(engine, computation, seed, (earlier, later) -> later);
  }

  /** For a computation that is not monotone: {@code widening} keeps its rounds from swinging. */
  public Table(Engine engine, Function<K, V> computation, V seed, BinaryOperator<V> widening) {
    this.widening = widening;
    this.engine = engine;
    this.computation = computation;
    this.seed = () -> seed;
  }

  public V of(K key) {
    if (lastUsedAt != engine.revision()) {
      lastUsedAt = engine.revision();
      sweep();
    }
    Query<V> query = queries.get(key);
    if (query == null) {
      query = new Query<>(engine, () -> computation.apply(key), seed, widening);
      queries.put(key, query);
    }
    return query.get();
  }

  /** Dropping a query that is still wanted costs only the time to compute it again. */
  private void sweep() {
    if (queries.size() > sweepAbove || engine.revision() - sweptAt > MOST_REVISIONS_UNSWEPT) {
      queries.values().removeIf(query -> query.verifiedAt() < sweptAt);
      sweptAt = engine.revision();
      sweepAbove = Math.max(LEAST_WORTH_SWEEPING, queries.size() * 5 / 4);
    }
  }
}
