package safeinit.query;

/** A fact that is made from others. */
abstract sealed class Reader extends Fact permits Bundle, Query {
  /** The last revision in which it was known to hold. */
  int verifiedAt;

  /**
   * The last revision in which the {@link Wave} came here, and left it to be verified on demand.
   */
  int doubtedAt;

  /** Whether it is worth running only on demand, or has read something that is. */
  boolean costly;

  Reader(Engine engine) {
    super(engine);
  }

  /** Brings it up to date if that is cheap, so that the wave need go on only if it has changed. */
  abstract boolean absorbsWave();

  final void holdsNow() {
    verifiedAt = engine.revision();
    engine.provisional.note(this);
  }

  @Override
  final int unsettledAt() {
    return Math.max(changedAt, doubtedAt);
  }
}
