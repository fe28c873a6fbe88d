package safeinit.memory;

import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Decides when a process does little else than collect garbage. A heap that is tight but large
 * enough also collects often, so the limits are set where the work has all but stopped.
 */
final class Thrashing {
  private static final long WINDOW_MILLIS = 5_000;
  private static final double COLLECTING_SHARE = 0.92;

  /** One collection of a large heap can fill the window by itself, and may free much. */
  private static final int MIN_COLLECTIONS = 5;

  /** The collector's totals since the start of the process, and whether the heap is full now. */
  record Sample(long nowMillis, long collections, long collectingMillis, boolean heapIsFull) {}

  /** The recent samples, the oldest first. The heap was full at each. */
  private final Deque<Sample> window = new ArrayDeque<>();

  /** Takes the next sample. */
  boolean isShownBy(Sample latest) {
    if (!latest.heapIsFull()) {
      window.clear();
      return false;
    }
    if (!window.isEmpty() && window.getLast().collections() == latest.collections()) {
      // An idle server takes samples for days.
      window.removeLast();
    }
    window.addLast(latest);
    Sample start = null;
    while (isLongEnough(window.getFirst(), latest)) {
      start = window.removeFirst();
    }
    return start != null
        && latest.collectingMillis() - start.collectingMillis()
            >= COLLECTING_SHARE * (latest.nowMillis() - start.nowMillis());
  }

  private static boolean isLongEnough(Sample start, Sample end) {
    return end.nowMillis() - start.nowMillis() >= WINDOW_MILLIS
        && end.collections() - start.collections() >= MIN_COLLECTIONS;
  }
}
