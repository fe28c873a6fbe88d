package safeinit.instances;

import java.util.List;
import safeinit.evaluation.Values;

/** What code gives, and what it does itself. What its callees do is in their own summaries. */
public record Summary(Values<Value> value, List<Effect> effects) {
  static final Summary BOTTOM = new Summary(Values.none(), List.of());

  /** A use of a cold value gives a hot one, so a recursion that has turned cold must stay so. */
  Summary widenedBy(Summary later) {
    return value.contains(Heights.COLD) && !later.value.contains(Heights.COLD)
        ? new Summary(Heights.narrow(later.value.join(value)), later.effects)
        : later;
  }
}
