package safeinit.query;

/**
 * A value that a query hands out beside its result, such as the tree of each member that it found.
 * The result can then stay equal, and stop the wave, while readers of this value still run again.
 */
public final class Produced<T> extends Fact {
  private final Query<?> producer;
  private T value;

  /** Belongs to the query that is running. */
  public Produced(Engine engine, T value) {
    super(engine);
    this.producer = engine.running();
    this.value = value;
  }

  public T get() {
    producer.refreshIfIdle();
    engine.record(this);
    return value;
  }

  /** For the producer alone. */
  public void set(T newValue) {
    value = newValue;
    changedAt = engine.revision();
  }

  @Override
  boolean changedSince(int revision) {
    producer.refreshIfIdle();
    return changedAt > revision;
  }
}
