package safeinit.workspace;

import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import safeinit.finding.Finding;

/**
 * Answers questions about a snapshot, and keeps what it derived for the next one.
 *
 * <p>One thread uses it at a time, and needs a deep stack. When {@code cancelled} turns true, a
 * question ends with a {@link java.util.concurrent.CancellationException}; finished work is kept.
 */
public final class Analysis {
  public Analysis(BooleanSupplier cancelled) {}

  /** Makes later questions be about this snapshot. Files are compared by identity, then by text. */
  public void moveTo(Snapshot snapshot) {}

  /** The findings that sit in one file of the snapshot, in order of position. */
  public List<Finding> findingsIn(String path) {
    return List.of();
  }

  public Statistics statistics() {
    return new Statistics(Map.of());
  }
}
