package safeinit.calculus.evidence;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;

/** The random choices for one program. */
public final class Dice {
  private final SplittableRandom random;
  private int names;

  /** How often, in percent, the generator does what is likely to be unsafe. */
  private final int boldness;

  public Dice(long seed) {
    random = new SplittableRandom(seed);
    boldness = pick(List.of(1, 4, 10, 25));
  }

  public int below(int bound) {
    return random.nextInt(bound);
  }

  public boolean percent(int chance) {
    return below(100) < chance;
  }

  public boolean dares() {
    return percent(boldness);
  }

  public <T> T pick(List<T> choices) {
    return choices.get(below(choices.size()));
  }

  public <T> List<T> shuffled(List<T> choices) {
    List<T> order = new ArrayList<>(choices);
    for (int i = order.size() - 1; i > 0; i--) {
      Collections.swap(order, i, below(i + 1));
    }
    return order;
  }

  /** A number that grows with each use; no two names of a program are the same. */
  public int serial() {
    return ++names;
  }
}
