package safeinit.globals;

import java.util.List;
import safeinit.finding.Fault;

/**
 * All that the analysis of one object finds.
 *
 * @param merges whether merging mutable objects as the paper does could change it
 */
record Outcome(List<Fault> faults, List<Dependency> dependencies, Exports exports, boolean merges) {
  static final Outcome NONE = new Outcome(List.of(), List.of(), Exports.NONE, false);
}
