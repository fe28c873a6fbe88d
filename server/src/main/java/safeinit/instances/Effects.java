package safeinit.instances;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import safeinit.core.Site;
import safeinit.evaluation.Values;

/** The effects of one context, as they are met. */
final class Effects {
  private final List<Effect> all = new ArrayList<>();
  private boolean closed;

  void add(Effect effect) {
    if (!closed) {
      all.add(effect);
    }
  }

  /** What the code does from here on is not known to happen during construction. */
  void close() {
    closed = true;
  }

  /** Demands that the value be hot by the time this code runs, and goes on as if it were. */
  Values<Value> promote(Site site, Values<Value> value, String how) {
    if (!Value.areHot(value)) {
      add(new Effect.Escape(site, value.filter(atom -> !atom.isHot()), how));
    }
    return Value.HOT;
  }

  List<Effect> inOrder() {
    return List.copyOf(all);
  }

  List<Effect> distinct() {
    return List.copyOf(new LinkedHashSet<>(all));
  }
}
