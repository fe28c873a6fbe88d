package safeinit.calculus.evidence;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;

/** The random choices for one program. */
final class Dice {
  private final SplittableRandom random;
  private int names;

  /** How often, in percent, the generator does what is likely to be unsafe. */
  private final int boldness;

  Dice(long seed) {
    random = new SplittableRandom(seed);
    boldness = pick(List.of(1, 4, 10, 25));
  }

  int below(int bound) {
    return random.nextInt(bound);
  }

  boolean percent(int chance) {
    return below(100) < chance;
  }

  boolean dares() {
    return percent(boldness);
  }

  <T> T pick(List<T> choices) {
    return choices.get(below(choices.size()));
  }

  <T> List<T> shuffled(List<T> choices) {
    List<T> order = new ArrayList<>(choices);
    for (int i = order.size() - 1; i > 0; i--) {
      Collections.swap(order, i, below(i + 1));
    }
    return order;
  }

  /** A number that grows with each use; no two names of a program are the same. */
  int serial() {
    return ++names;
  }
}
