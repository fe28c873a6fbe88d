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
    producer.produces = true;
  }

  public T get() {
    producer.vouchForProducts();
    engine.record(this);
    return value;
  }

  /** For the producer alone. */
  public void set(T newValue) {
    value = newValue;
    change();
  }

  /** For a value that means the same to every query that has read the last one. */
  public void setQuietly(T newValue) {
    value = newValue;
  }

  /** Between questions: makes its readers run again after all. */
  public void announce(T newValue) {
    engine.nextRevision();
    set(newValue);
  }

  /** For the producer alone, to compare with. */
  public T last() {
    return value;
  }

  @Override
  boolean changedSince(int revision) {
    producer.vouchForProducts();
    return changedAt > revision;
  }
}
