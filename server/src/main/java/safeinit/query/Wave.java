package safeinit.query;

import java.util.ArrayDeque;
import java.util.Queue;

/**
 * Carries changes from the facts to their readers. Cheap readers are run at once, and stop the wave
 * if their results are equal; costly ones, and all above them, are marked as doubted. Whatever the
 * wave has not reached then holds without a look at what it read.
 *
 * <p>This only saves time. Where the wave has not run, a query verifies all that it read.
 */
final class Wave {
  /** Dead queries are run too, so a wave that runs more than these is not worth following. */
  private static final int MOST_RUNS = 30_000;

  /** Any run may leave a dead query behind, which is let go only when the epoch ends. */
  private static final int RUNS_IN_AN_EPOCH = 50_000;

  /** What a change counts for, since even the least leaves tables of its file behind. */
  private static final int RUNS_FOR_A_CHANGE = 250;

  private final Engine engine;
  private final ReaderIndex index = new ReaderIndex();

  /** The facts that have changed or are doubted, and whose readers have yet to hear of it. */
  private final Queue<Fact> front = new ArrayDeque<>();

  private long epochEndsAtRun;
  private int endedAt;
  private boolean lost;

  Wave(Engine engine) {
    this.engine = engine;
  }

  int epoch() {
    return index.epoch();
  }

  void renewIfDue() {
    epochEndsAtRun -= RUNS_FOR_A_CHANGE;
    if (engine.runs() >= epochEndsAtRun) {
      startEpoch();
    }
  }

  /** Every query must be verified once more before the wave can vouch for it. */
  void startEpoch() {
    index.startEpoch();
    front.clear();
    lost = false;
    epochEndsAtRun = engine.runs() + RUNS_IN_AN_EPOCH;
    engine.nextRevision(); // Else a query could be read, and so pass for entered, without a look.
  }

  /** Notes what a query has just read. A run that is never edited needs no index. */
  void follow(Reader reader, Fact[] facts) {
    if (index.epoch() > 0) {
      index.enter(reader, facts);
    }
  }

  boolean follows(Reader reader) {
    return index.has(reader);
  }

  void start(Fact unsettled) {
    if (index.epoch() > 0 && index.isRead(unsettled)) {
      front.add(unsettled);
    }
  }

  /** Some fact may now change without a wave that leads to it. */
  void loseTrack() {
    lost = true;
  }

  /** Whether it is sure to hold still. */
  boolean spared(Reader reader) {
    return endedAt == engine.revision()
        && index.has(reader)
        && reader.doubtedAt <= reader.verifiedAt;
  }

  /** If it is cancelled, the next call goes on from there. */
  void spread() {
    if (index.epoch() == 0 || endedAt == engine.revision()) {
      return;
    }
    long limit = engine.runs() + MOST_RUNS;
    while (!front.isEmpty() && !lost && engine.runs() < limit) {
      Fact fact = front.element();
      int since = fact.unsettledAt();
      index.forEachReader(fact, reader -> reach(reader, since));
      front.remove();
    }
    if (lost || !front.isEmpty()) {
      startEpoch();
    }
    endedAt = engine.revision();
  }

  private void reach(Reader reader, int since) {
    if (reader.verifiedAt < since
        && reader.doubtedAt != engine.revision()
        && !reader.absorbsWave()) {
      reader.doubtedAt = engine.revision();
      start(reader);
    }
  }
}
