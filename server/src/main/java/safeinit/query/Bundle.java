package safeinit.query;

/**
 * All that the members of a cycle read. They share it, so that it is verified once for them all.
 */
final class Bundle extends Reader {
  private final Fact[] facts;
  private boolean outdated;

  Bundle(Engine engine, Fact[] facts) {
    super(engine);
    this.facts = facts;
    holdsNow();
    engine.wave.follow(this, facts);
  }

  @Override
  boolean changedSince(int revision) {
    for (int i = 0; i < facts.length && !outdated && verifiedAt != engine.revision(); i++) {
      if (facts[i].changedSince(verifiedAt)) {
        outdated = true;
        change();
      }
    }
    if (!outdated && !engine.wave.follows(this)) {
      engine.wave.follow(this, facts);
    }
    if (verifiedAt != engine.revision()) {
      holdsNow();
    }
    return outdated;
  }

  @Override
  boolean absorbsWave() {
    return false;
  }
}
