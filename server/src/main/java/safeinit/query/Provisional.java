package safeinit.query;

import java.util.ArrayList;
import java.util.List;

/**
 * The readers that were brought up to date while a {@link Produced} was taken on trust, because its
 * producer was still at work. If that work has to be done again, so has theirs.
 */
final class Provisional {
  private final Engine engine;
  private final List<Reader> readers = new ArrayList<>();
  private int trusts;

  Provisional(Engine engine) {
    this.engine = engine;
  }

  /** Gives a mark for {@link #end}. */
  int begin() {
    trusts++;
    return readers.size();
  }

  void note(Reader reader) {
    if (trusts > 0) {
      readers.add(reader);
    }
  }

  void end(int mark, boolean borneOut) {
    for (int i = mark; i < readers.size() && !borneOut; i++) {
      readers.get(i).verifiedAt = engine.revision() - 1;
      readers.get(i).doubtedAt = engine.revision();
    }
    if (--trusts == 0) {
      readers.clear();
    }
  }
}
