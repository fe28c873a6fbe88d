package safeinit.instances;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import safeinit.core.Routine;
import safeinit.evaluation.Enclosure;
import safeinit.evaluation.Values;

/**
 * Keeps the number of one routine's contexts polynomial.
 *
 * <p>A recursive method that shuffles its parameters has a context for every combination of their
 * values. So once a routine has {@link #FREE_CONTEXTS}, it gets another only if that brings
 * something new to one of its inputs: a function, a class or a constant that this input has not
 * held before at that depth. A method such as {@code when(condition) { … }} is thus followed for
 * each of any number of blocks, while mere recombinations are left out. A routine has at most
 * {@code FREE_CONTEXTS + inputs × depths × outlines} contexts.
 */
final class ContextLimit {
  private static final int FREE_CONTEXTS = 32;

  private final Map<Routine, History> histories = new HashMap<>();

  /** Is asked once for each context. */
  boolean admits(Context context) {
    return histories.computeIfAbsent(context.routine(), unused -> new History()).admits(context);
  }

  /** That an input has held a value like this one, from which all nested values are removed. */
  private record Sighting(int input, int depth, Value outline) {}

  private static final class History {
    private final List<Context> free = new ArrayList<>(2);

    /** Few routines use up their free contexts, and the others need none of this. */
    private @Nullable Set<Sighting> seen;

    boolean admits(Context context) {
      if (free.size() < FREE_CONTEXTS) {
        free.add(context);
        return true;
      }
      if (seen == null) {
        seen = new HashSet<>();
        for (Context earlier : free) {
          collect(earlier, seen);
        }
      }
      int before = seen.size();
      collect(context, seen);
      return seen.size() > before;
    }
  }

  private static void collect(Context context, Set<Sighting> seen) {
    List<Values<Value>> inputs = new ArrayList<>(context.arguments());
    inputs.addAll(context.enclosure().parts());
    for (int input = 0; input < inputs.size(); input++) {
      collect(input, 0, inputs.get(input), seen);
    }
  }

  private static void collect(int input, int depth, Values<Value> values, Set<Sighting> seen) {
    for (Value value : values) {
      seen.add(new Sighting(input, depth, outlineOf(value)));
      value.parts().forEach(part -> collect(input, depth + 1, part, seen));
    }
  }

  private static Value outlineOf(Value value) {
    if (value instanceof Value.Warm warm) {
      return new Value.Warm(warm.constructor(), Enclosure.none(), List.of());
    }
    if (value instanceof Value.Fun fun) {
      return new Value.Fun(fun.routine(), Enclosure.none());
    }
    if (value instanceof Value.Held held) {
      return new Value.Held(held.type(), List.of());
    }
    return value instanceof Value.Cold ? Heights.COLD : value;
  }
}
