package safeinit.calculus.interpreter;

import java.util.List;
import java.util.Locale;
import safeinit.finding.Finding;
import safeinit.source.Location;

/**
 * Why a run ended before {@code main} did.
 *
 * @param trace the calls that were under way, the outermost first
 */
public record Stop(Reason reason, String problem, Location location, List<Finding.Note> trace) {
  public enum Reason {
    UNINITIALIZED_READ,
    LAZY_CYCLE,
    NULL_DEREFERENCE,
    DIVISION_BY_ZERO,
    INDEX_OUT_OF_BOUNDS,
    OUT_OF_FUEL;

    /** The name that users see. Where a rule predicts the stop, it is the rule's. */
    public String id() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }
}
