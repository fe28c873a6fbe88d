package safeinit.query;

/** Something that a query can read. */
abstract sealed class Fact permits Input, Produced, Reader {
  final Engine engine;

  /** The revision in which the value last became different. */
  int changedAt;

  /** The run that last recorded this fact, which spares most repeated entries. */
  long recordedBy;

  // These two are the ReaderIndex's.
  int epoch;
  int lastReader;

  Fact(Engine engine) {
    this.engine = engine;
    this.changedAt = engine.revision();
  }

  /** Brings the value up to date, and tells whether it may differ from that of a past revision. */
  abstract boolean changedSince(int revision);

  /** Readers that were last verified before this revision may be out of date. */
  int unsettledAt() {
    return changedAt;
  }

  final void change() {
    changedAt = engine.revision();
    engine.wave.start(this);
  }
}
