package safeinit.query;

/** A value that is set from outside, between questions. */
public final class Input<T> extends Fact {
  private T value;

  public Input(Engine engine, T value) {
    super(engine);
    this.value = value;
  }

  public T get() {
    engine.record(this);
    return value;
  }

  public void set(T newValue) {
    value = newValue;
    engine.nextRevision();
    change();
  }

  @Override
  boolean changedSince(int revision) {
    return changedAt > revision;
  }
}
