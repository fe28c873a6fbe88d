package safeinit.lsp;

import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The order in which a pass finishes its documents. Each edit starts a new pass, so the order also
 * has to keep typing from starving any document.
 */
final class Agenda {
  private final Duration starving;
  private Set<String> waiting = new LinkedHashSet<>();

  /** The time spent on each document in steps that were interrupted, since it was last finished. */
  private final Map<String, Duration> lost = new HashMap<>();

  Agenda(Duration starving) {
    this.starving = starving;
  }

  /**
   * Open documents come first, then what the last pass did not reach, then the rest. A document
   * that keeps being interrupted waits its turn, so that it does not hold up the others.
   */
  void plan(List<String> open, Set<String> all) {
    lost.keySet().retainAll(all);
    if (!waiting.isEmpty() && isSlow(next())) {
      String interrupted = next();
      waiting.remove(interrupted);
      waiting.add(interrupted);
    }
    Set<String> order = new LinkedHashSet<>();
    open.stream().filter(path -> !isSlow(path)).forEach(order::add);
    order.addAll(waiting);
    order.addAll(all);
    order.retainAll(all);
    waiting = order;
  }

  int size() {
    return waiting.size();
  }

  boolean isEmpty() {
    return waiting.isEmpty();
  }

  String next() {
    return waiting.iterator().next();
  }

  void finished(String path) {
    waiting.remove(path);
    lost.remove(path);
  }

  void interrupted(String path, Duration after) {
    lost.merge(path, after, Duration::plus);
  }

  boolean isSlow(String path) {
    return lostOn(path).multipliedBy(2).compareTo(starving) > 0;
  }

  /**
   * For how long the next step on this document must not be interrupted. An interrupted check of
   * one class or object starts again from nothing. Each shielded attempt that fails doubles the
   * next, so one is long enough in the end.
   */
  Duration shieldFor(String path) {
    return lostOn(path).compareTo(starving) > 0 ? lostOn(path) : Duration.ZERO;
  }

  private Duration lostOn(String path) {
    return lost.getOrDefault(path, Duration.ZERO);
  }
}
