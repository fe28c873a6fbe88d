package safeinit.benchmark;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** The times that one kind of wait has taken, in milliseconds. */
final class Timings {
  interface Action {
    void run() throws IOException;
  }

  private final List<Double> times = new ArrayList<>();

  static double millisecondsSince(long start) {
    return (System.nanoTime() - start) / 1e6;
  }

  void time(Action... actions) throws IOException {
    long start = System.nanoTime();
    for (Action action : actions) {
      action.run();
    }
    times.add(millisecondsSince(start));
  }

  /** Drops what was measured while warming up. */
  void restart() {
    times.clear();
  }

  double median() {
    return percentile(50);
  }

  double percentile(int percent) {
    return times.stream().sorted().toList().get((times.size() - 1) * percent / 100);
  }

  /** The median and the 95th percentile, as two cells of a table. */
  @Override
  public String toString() {
    return "%.1f ms | %.1f ms".formatted(median(), percentile(95));
  }
}
